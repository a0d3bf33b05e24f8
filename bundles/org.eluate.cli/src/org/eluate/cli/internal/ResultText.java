package org.eluate.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Check;
import org.eluate.core.result.Heading;
import org.eluate.core.result.Paragraph;
import org.eluate.core.result.Part;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;
import org.eluate.core.result.Verdict;

/** A result as text for a person at a terminal. */
final class ResultText {
    private final List<String> lines = new ArrayList<>();
    private final List<List<String>> pending = new ArrayList<>();

    private ResultText() {}

    static String of(Result result) {
        ResultText text = new ResultText();
        text.lines.add(result.title());
        text.lines.add("=".repeat(result.title().length()));
        Class<?> previous = Result.class;
        for (Part part : result.parts()) {
            if (!(part instanceof Plot)) {
                if (part.getClass() != previous) {
                    text.flush(column -> false);
                }
                text.add(part);
                previous = part.getClass();
            }
        }
        text.flush(column -> false);
        if (!result.warnings().isEmpty()) {
            text.lines.add("");
            result.warnings().forEach(warning -> text.lines.add("Warning: " + warning));
        }
        return Console.printable(String.join("\n", text.lines));
    }

    private void add(Part part) {
        if (part instanceof Heading heading) {
            lines.addAll(List.of("", heading.text(), "-".repeat(heading.text().length())));
        } else if (part instanceof Paragraph paragraph) {
            lines.addAll(List.of("", paragraph.text()));
        } else if (part instanceof Value value) {
            pending.add(List.of(value.label(), value.text().isEmpty() ? "–" : value.text() + " " + value.unit()));
        } else if (part instanceof Check check) {
            String verdict = check.verdict().toString();
            pending.add(List.of(
                    check.verdict() == Verdict.FAIL ? verdict.toUpperCase(Locale.ROOT) : verdict,
                    check.label(),
                    check.statisticText(),
                    check.verdict() == Verdict.NOT_APPLICABLE ? check.working() : check.criterion()));
        } else if (part instanceof Table table) {
            add(table);
        }
    }

    private void add(Table table) {
        if (table.detail() || table.rows().isEmpty()) {
            int rows = table.rows().size();
            lines.addAll(List.of("", table.title() + (rows == 0 ? ": none" : ": " + rows + " rows, given by --json")));
            return;
        }
        List<Integer> shown = IntStream.range(0, table.columns().size())
                .filter(column -> !table.columns().get(column).detail())
                .boxed()
                .toList();
        pending.add(shown.stream()
                .map(column -> table.columns().get(column).heading())
                .toList());
        IntStream.range(0, table.rows().size())
                .forEach(row -> pending.add(
                        shown.stream().map(column -> table.text(row, column)).toList()));
        List<Boolean> numeric = shown.stream().map(table::isNumeric).toList();
        int titleLine = lines.size() + 1;
        flush(numeric::get);
        lines.add(titleLine, table.title());
    }

    private void flush(IntPredicate alignedRight) {
        if (pending.isEmpty()) {
            return;
        }
        int[] widths = IntStream.range(0, pending.get(0).size())
                .map(column -> pending.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        lines.add("");
        for (List<String> row : pending) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column).replace('\n', ' ');
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(alignedRight.test(column) ? padding + cell : cell + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        pending.clear();
    }
}
