package org.eluate.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.plot.Plot;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Check;
import org.eluate.core.result.Heading;
import org.eluate.core.result.Paragraph;
import org.eluate.core.result.Part;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;
import org.eluate.report.Block;
import org.eluate.report.Block.Entry;

/** Puts one outcome into blocks: its title, warnings, parts and provenance. */
public final class Composer {
    private static final int MOST_WARNINGS_ON_TOP = 5;

    private final Outcome outcome;
    private final boolean complete;
    private final List<Block> blocks = new ArrayList<>();

    public Composer(Outcome outcome, boolean complete) {
        this.outcome = outcome;
        this.complete = complete;
    }

    public List<Block> blocks(String byline) {
        blocks.add(new Block.Title(outcome.result().title(), 0, true));
        blocks.add(new Block.Text(byline, true));
        List<String> warnings = outcome.result().warnings();
        boolean onTop = complete || warnings.size() <= MOST_WARNINGS_ON_TOP;
        if (!warnings.isEmpty()) {
            String pointer = "There are " + warnings.size() + " warnings. They are listed at the end.";
            blocks.add(new Block.Warnings(onTop ? warnings : List.of(pointer)));
        }
        addParts(outcome.result().parts());
        if (!onTop) {
            blocks.add(new Block.Title("Warnings", 1, false));
            blocks.add(new Block.Warnings(warnings));
        }
        addProvenance(outcome.provenance());
        return blocks;
    }

    private void addParts(List<Part> parts) {
        int start = 0;
        while (start < parts.size()) {
            Part part = parts.get(start);
            int end = start + 1;
            while (end < parts.size() && parts.get(end).getClass() == part.getClass()) {
                end++;
            }
            List<Part> alike = parts.subList(start, end);
            if (part instanceof Value) {
                List<List<Entry>> rows =
                        alike.stream().map(each -> row((Value) each)).toList();
                List<String> headings = complete ? List.of("Quantity", "Value", "Unit", "Uncertainty") : List.of();
                blocks.add(new Block.Grid("", "", headings, rows));
            } else if (part instanceof Check) {
                List<List<Entry>> rows =
                        alike.stream().map(each -> row((Check) each)).toList();
                List<String> headings = complete
                        ? List.of("Check", "Result", "Unit", "Criterion", "Verdict", "Working")
                        : List.of("Check", "Result", "Criterion", "Verdict", "Working");
                blocks.add(new Block.Grid("", "", headings, rows));
            } else {
                alike.forEach(this::add);
            }
            start = end;
        }
    }

    private void add(Part part) {
        if (part instanceof Heading heading) {
            blocks.add(new Block.Title(heading.text(), Math.max(1, heading.level()), heading.newPage()));
        } else if (part instanceof Paragraph paragraph) {
            blocks.add(new Block.Text(paragraph.text(), false));
        } else if (part instanceof Plot plot && !complete) {
            blocks.add(new Block.Picture(plot));
        } else if (part instanceof Table table && (complete || !table.detail())) {
            blocks.add(table.rows().isEmpty() ? new Block.Text(table.title() + ": none.", false) : grid(table));
        }
    }

    private List<Entry> row(Value value) {
        if (!complete) {
            return entries(value.label(), value.text().isEmpty() ? "–" : (value.text() + " " + value.unit()).strip());
        }
        Entry entry = new Entry(value.cell(), value.rounding());
        return List.of(entry(value.label()), bare(entry), entry(value.unit()), uncertainty(entry));
    }

    private List<Entry> row(Check check) {
        return complete
                ? entries(
                        check.label(),
                        check.statistic(),
                        check.unit(),
                        check.criterion(),
                        check.verdict(),
                        check.working())
                : entries(check.label(), check.statisticText(), check.criterion(), check.verdict(), check.working());
    }

    private Block.Grid grid(Table table) {
        List<String> headings = new ArrayList<>();
        List<List<Entry>> rows = new ArrayList<>();
        table.rows().forEach(row -> rows.add(new ArrayList<>()));
        for (int index = 0; index < table.columns().size(); index++) {
            int column = index;
            if (complete || !table.columns().get(column).detail()) {
                List<Entry> entries = IntStream.range(0, rows.size())
                        .mapToObj(row -> new Entry(table.rows().get(row).get(column), table.rounding(row, column)))
                        .toList();
                boolean split = complete && entries.stream().anyMatch(entry -> uncertaintyOf(entry) > 0);
                String heading = table.columns().get(column).heading();
                headings.addAll(split ? List.of(heading, "± " + heading) : List.of(heading));
                for (int row = 0; row < rows.size(); row++) {
                    Entry entry = entries.get(row);
                    rows.get(row).addAll(split ? List.of(bare(entry), uncertainty(entry)) : List.of(entry));
                }
            }
        }
        return new Block.Grid(table.title(), table.key(), headings, rows);
    }

    private static double uncertaintyOf(Entry entry) {
        return entry.cell() instanceof Cell.Numeric numeric ? numeric.uncertainty() : 0;
    }

    private static Entry bare(Entry entry) {
        double uncertainty = uncertaintyOf(entry);
        return uncertainty > 0 ? new Entry(Cell.of(entry.cell().number()), Rounding.toMatch(uncertainty)) : entry;
    }

    private static Entry uncertainty(Entry entry) {
        return new Entry(uncertaintyOf(entry) > 0 ? Cell.of(uncertaintyOf(entry)) : Cell.EMPTY, Rounding.UNCERTAINTY);
    }

    private void addProvenance(Provenance provenance) {
        if (provenance.files().isEmpty() && provenance.settings().isEmpty()) {
            return;
        }
        blocks.add(new Block.Title("Traceability", complete ? 1 : 2, false));
        List<String> names = shortNames(
                provenance.files().stream().map(Provenance.Source::path).toList());
        List<List<Entry>> files = IntStream.range(0, names.size())
                .mapToObj(i -> entries(names.get(i), provenance.files().get(i).sha256()))
                .toList();
        List<List<Entry>> settings = provenance.settings().stream()
                .filter(each -> each.given() || !isForReading(each.key()))
                .map(each -> entries(each.label(), (String.join(", ", each.texts()) + " " + each.unit()).strip()))
                .toList();
        List<List<Entry>> edits = provenance.job().edits().stream()
                .map(edit -> entries(edit.because("").toString(), edit.reason()))
                .toList();
        if (!edits.isEmpty()) {
            blocks.add(new Block.Grid("", "", List.of("Manual edit", "Reason"), edits));
        }
        addPairs(files, "Input", "SHA-256", "Inputs, with their SHA-256:\n", "\n");
        addPairs(settings, "Setting", "Value", "Settings of " + provenance.job().analysis() + ". ", "; ");
    }

    /** How files are read is worth a line only where the analyst had to say it. */
    private static boolean isForReading(String key) {
        return Stream.concat(ReadSettings.FOR_RUNS.stream(), ReadSettings.FOR_TABLES.stream())
                .anyMatch(each -> each.key().equals(key));
    }

    private void addPairs(List<List<Entry>> pairs, String name, String value, String lead, String separator) {
        if (complete && !pairs.isEmpty()) {
            blocks.add(new Block.Grid("", "", List.of(name, value), pairs));
        } else if (!pairs.isEmpty()) {
            String text = pairs.stream()
                    .map(pair -> pair.get(0).text() + ": " + pair.get(1).text())
                    .collect(Collectors.joining(separator, lead, ""));
            blocks.add(new Block.Text(text, true));
        }
    }

    /** Each path from the folder that they all share: a report is read far from the machine that made it. */
    private static List<String> shortNames(List<Path> paths) {
        List<Path> absolute =
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        Path shared = absolute.isEmpty() ? null : absolute.get(0).getParent();
        for (Path path : absolute) {
            while (shared != null && (!path.startsWith(shared) || path.equals(shared))) {
                shared = shared.getParent();
            }
        }
        Path base = shared;
        return absolute.stream()
                .map(path -> (base == null ? path : base.relativize(path)).toString())
                .toList();
    }

    private static Entry entry(Object content) {
        return new Entry(Cell.of(content), Rounding.DEFAULT);
    }

    private static List<Entry> entries(Object... contents) {
        return Arrays.stream(contents).map(Composer::entry).toList();
    }
}
