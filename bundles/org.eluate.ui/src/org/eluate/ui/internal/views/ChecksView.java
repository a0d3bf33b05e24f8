package org.eluate.ui.internal.views;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.ui.ResultView;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.SortableTable;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** The checks of the result, with the working of the one that is selected. */
public final class ChecksView extends ResultView {
    /** How the checks fared in a few words; empty if there are none. */
    static String tally(Result result) {
        List<Check> checks = result.parts(Check.class);
        long count = checks.stream()
                .filter(check -> check.verdict() == result.verdict())
                .count();
        return checks.isEmpty()
                ? ""
                : switch (result.verdict()) {
                    case FAIL -> Controls.count(count, "check") + " failed";
                    case PASS ->
                        (count == checks.size()
                                        ? Controls.count(count, "check")
                                        : count + " of " + checks.size() + " checks")
                                + " passed";
                    case NOT_APPLICABLE -> "checks not applicable";
                };
    }

    @Override
    protected String whyNot(Outcome outcome) {
        return outcome.result().parts(Check.class).isEmpty() ? "This result has no checks." : "";
    }

    @Override
    protected Consumer<Outcome> createContent(Composite parent) {
        Workspace.onChange(parent, this::label);
        label();
        return new Content(parent)::show;
    }

    private void label() {
        long failed = Workspace.session().outcome().stream()
                .flatMap(outcome -> outcome.result().parts(Check.class).stream())
                .filter(check -> check.verdict() == Verdict.FAIL)
                .count();
        setPartName(failed == 0 ? "Checks" : "Checks (" + failed + " failed)");
    }

    private static final class Content {
        private final SortableTable table;
        private final StyledText working;
        private List<Check> checks = List.of();
        private String key = "";

        Content(Composite parent) {
            SashForm halves = new SashForm(parent, SWT.VERTICAL);
            table = new SortableTable(halves);
            working = Controls.reading(halves);
            working.setBackground(Look.PANEL);
            halves.setWeights(2, 1);
            table.onSelect(this::explain);
            Workspace.onSelection(
                    parent, () -> select(Workspace.session().selection().table()));
        }

        void show(Outcome outcome) {
            checks = outcome.result().parts(Check.class);
            Table.Builder rows = Table.builder(
                    "checks",
                    "Checks",
                    Column.of("verdict", "Verdict"),
                    Column.of("check", "Check"),
                    Column.of("statistic", "Statistic"),
                    Column.of("criterion", "Criterion"));
            checks.forEach(check -> rows.row(check.verdict(), check.label(), check.statisticText(), check.criterion()));
            table.show(rows.build());
            if (!select(key)) {
                select(checks.stream()
                        .filter(check -> check.verdict() == Verdict.FAIL)
                        .findFirst()
                        .orElse(checks.get(0))
                        .key());
            }
        }

        private boolean select(String wanted) {
            OptionalInt row = IntStream.range(0, checks.size())
                    .filter(i -> checks.get(i).key().equals(wanted))
                    .findFirst();
            row.ifPresent(table::select);
            row.ifPresent(this::explain);
            return row.isPresent();
        }

        private void explain(int row) {
            key = checks.get(row).key();
            working.setText(checks.get(row).working());
        }
    }
}
