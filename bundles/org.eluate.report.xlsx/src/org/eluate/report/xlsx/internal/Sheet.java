package org.eluate.report.xlsx.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.eluate.core.InputException;
import org.eluate.core.result.Verdict;
import org.eluate.report.Block;

/** Fills one sheet from the top. Numbers keep full precision and show rounded; text is never a formula. */
final class Sheet {
    private static final int MOST_ROWS = 1 << 20;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 66;

    private final Worksheet sheet;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private int row;

    Sheet(Worksheet sheet) {
        this.sheet = sheet;
    }

    void fillWith(Block.Grid grid) {
        add(grid);
        sheet.freezePane(0, 1);
    }

    void add(Block block) {
        if (block instanceof Block.Title title) {
            text(0, title.text());
            sheet.style(row++, 0).bold().fontSize(title.level() == 0 ? 15 : 12).set();
        } else if (block instanceof Block.Text text) {
            text(0, text.text());
            row += 2;
        } else if (block instanceof Block.Warnings warnings) {
            for (String sentence : warnings.sentences()) {
                text(0, "Warning: " + sentence);
                sheet.style(row++, 0).bold().fontColor("B43C00").set();
            }
            row++;
        } else if (block instanceof Block.Grid grid) {
            add(grid);
        }
    }

    private void add(Block.Grid grid) {
        if (row + grid.rows().size() >= MOST_ROWS) {
            throw new InputException("'" + grid.title() + "' has more rows than a sheet holds; write a .csv report");
        }
        for (int column = 0; column < grid.headings().size(); column++) {
            text(column, grid.headings().get(column));
            widen(column, grid.headings().get(column));
            sheet.style(row, column).bold().fillColor("F1F4F7").set();
        }
        for (List<Block.Entry> entries : grid.rows()) {
            row++;
            for (int column = 0; column < entries.size(); column++) {
                put(column, entries.get(column));
            }
        }
        row += 2;
    }

    private void put(int column, Block.Entry entry) {
        String shown = entry.text();
        widen(column, shown);
        if (!Double.isNaN(entry.cell().number())) {
            sheet.value(row, column, entry.cell().number());
            sheet.style(row, column).format(formatShowing(shown)).set();
        } else if (!shown.isEmpty()) {
            text(column, shown);
            if (entry.verdict().filter(Verdict.FAIL::equals).isPresent()) {
                sheet.style(row, column).bold().fontColor("B43C00").set();
            }
        }
    }

    private static String formatShowing(String number) {
        String[] mantissaAndExponent = number.split("e");
        int point = mantissaAndExponent[0].indexOf('.');
        String decimals = point < 0 ? "" : "." + "0".repeat(mantissaAndExponent[0].length() - point - 1);
        return "0" + decimals + (mantissaAndExponent.length > 1 ? "E+00" : "");
    }

    private void text(int column, String text) {
        sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }

    private void widen(int column, String text) {
        int width = Math.max(widths.getOrDefault(column, 0), Math.min(WIDEST_COLUMN, text.length() + 3));
        widths.put(column, width);
        sheet.width(column, width);
    }
}
