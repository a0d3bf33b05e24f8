package org.eluate.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Check;
import org.eluate.core.result.Heading;
import org.eluate.core.result.Paragraph;
import org.eluate.core.result.Part;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** The headings, text, values and checks of a result in reading order. What is copied pastes into a spreadsheet. */
final class SummaryText {
    private static final int WIDEST_LABEL_LINES = 22;
    private final StyledText widget;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    SummaryText(Composite parent) {
        widget = Controls.reading(parent);
    }

    Control control() {
        return widget;
    }

    void show(Result result) {
        text.setLength(0);
        styles.clear();
        List<Heading> pending = new ArrayList<>();
        for (Part part : result.parts()) {
            if (part instanceof Heading heading) {
                pending.removeIf(earlier -> earlier.level() >= heading.level());
                pending.add(heading);
            } else if (!(part instanceof Table || part instanceof Plot)) {
                pending.forEach(heading -> styled(
                        (text.isEmpty() ? "" : "\n") + heading.text() + "\n",
                        heading.level() == 1 ? Look.ACCENT : Look.MUTED));
                pending.clear();
                add(part);
            }
        }
        int top = widget.getTopPixel();
        widget.setText(text.isEmpty() ? "This result is all in its tables." : text.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
        alignValues(result);
        widget.setTopPixel(top);
    }

    private void add(Part part) {
        if (part instanceof Paragraph paragraph) {
            text.append(paragraph.text()).append('\n');
        } else if (part instanceof Value value) {
            text.append(value.label()).append('\t');
            Color colour = value.cell() instanceof Cell.Judged judged ? Look.colour(judged.verdict()) : null;
            styled(value.text().isEmpty() ? "–" : value.text(), colour);
            text.append(value.text().isEmpty() || value.unit().isEmpty() ? "" : " " + value.unit())
                    .append('\n');
        } else if (part instanceof Check check) {
            text.append(check.label()).append('\t');
            String mark = switch (check.verdict()) {
                case PASS -> "✓ ";
                case FAIL -> "✗ ";
                case NOT_APPLICABLE -> "– ";
            };
            styled(mark + check.verdict(), Look.colour(check.verdict()));
            text.append("  ").append(check.statisticText());
            text.append(check.criterion().isEmpty() ? "" : " (criterion: " + check.criterion() + ")")
                    .append('\n');
        }
    }

    private void styled(String piece, @Nullable Color colour) {
        styles.add(new StyleRange(text.length(), piece.length(), colour, null, SWT.BOLD));
        text.append(piece);
    }

    private void alignValues(Result result) {
        GC gc = new GC(widget);
        int line = gc.getFontMetrics().getHeight();
        int widest = Stream.concat(
                        result.parts(Value.class).stream().map(Value::label),
                        result.parts(Check.class).stream().map(Check::label))
                .mapToInt(label -> gc.stringExtent(label).x)
                .filter(width -> width <= WIDEST_LABEL_LINES * line)
                .max()
                .orElse(0);
        gc.dispose();
        widget.setTabStops(new int[] {widest + line, widest + 2 * line});
    }
}
