package org.eluate.report.pdf.internal;

import java.util.Arrays;
import java.util.List;
import org.eluate.report.Block;

/**
 * The widths that the columns of a grid ask for, padding included.
 *
 * @param least with text broken between words
 * @param natural with only the headings broken
 * @param unbroken with nothing broken
 */
record ColumnWidths(double[] least, double[] natural, double[] unbroken) {
    static final double PADDING = 4.5;

    private static final double LONGEST_UNBROKEN = 130;
    private static final int SHORT_TEXT = 16;

    static ColumnWidths of(Block.Grid grid, Type body, Type bold) {
        double[] least = new double[grid.width()];
        double[] natural = new double[grid.width()];
        double[] whole = new double[grid.width()];
        for (int column = 0; column < grid.width(); column++) {
            String heading = grid.headings().isEmpty() ? "" : grid.headings().get(column);
            least[column] = bold.widest(heading, " ");
            natural[column] = Math.min(bold.width(heading), Math.max(1.5 * least[column], 0.6 * bold.width(heading)));
            for (List<Block.Entry> row : grid.rows()) {
                Block.Entry entry = row.get(column);
                Type type = entry.verdict().isPresent() ? bold : body;
                boolean unbroken = !Double.isNaN(entry.cell().number())
                        || entry.markedText().length() <= SHORT_TEXT;
                least[column] = Math.max(least[column], type.widest(entry.markedText(), unbroken ? "\n" : "[ \n]"));
                natural[column] = Math.max(natural[column], type.widest(entry.markedText(), "\n"));
            }
            least[column] = Math.min(least[column], LONGEST_UNBROKEN) + 2 * PADDING;
            natural[column] = Math.max(least[column], natural[column] + 2 * PADDING);
            whole[column] = Math.max(natural[column], bold.width(heading) + 2 * PADDING);
        }
        return new ColumnWidths(least, natural, whole);
    }

    double leastTotal() {
        return Arrays.stream(least).sum();
    }

    double naturalTotal() {
        return Arrays.stream(natural).sum();
    }

    /** Shares out a width. Spare room grows more slowly than a column's want, so that long text does not take it all. */
    double[] within(double width) {
        if (Arrays.stream(unbroken).sum() <= width) {
            return unbroken;
        } else if (naturalTotal() <= width) {
            return natural;
        } else if (leastTotal() >= width) {
            return Arrays.stream(least).map(each -> each * width / leastTotal()).toArray();
        }
        double low = 0;
        double high = width;
        for (int step = 0; step < 40; step++) {
            double middle = (low + high) / 2;
            if (Arrays.stream(grown(middle)).sum() > width) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return grown(low);
    }

    private double[] grown(double share) {
        double[] widths = new double[least.length];
        Arrays.setAll(widths, i -> Math.min(natural[i], least[i] + share * Math.pow(natural[i] - least[i], 0.8)));
        return widths;
    }
}
