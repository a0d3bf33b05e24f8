package org.eluate.ui.acquisition.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Conditions;
import org.eluate.acquisition.Destination;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.format.Probe;
import org.eluate.core.job.Job;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.runtime.Plugins;
import org.eluate.ui.PlainView;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** The runs that have ended, newest first, with the record of the chosen one. */
public final class RunsView extends PlainView {
    private static final String GCXGC = "gcxgc";
    private static final String HINT = "Each run is listed here when it ends, with its gaps and its valve timing.";

    private final List<Acquired> runs = new ArrayList<>();

    @Override
    protected void fill(Composite parent) {
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(left);
        Table table = new Table(left, SWT.SINGLE | SWT.FULL_SELECTION);
        Controls.fill(table);
        Composite buttons = Controls.row(left, 2);
        Button open = Controls.button(buttons, "Open", () -> chosen(table).ifPresent(RunsView::open));
        Button report = Controls.button(
                buttons, "Report", () -> chosen(table).flatMap(RunsView::report).ifPresent(RunsView::launch));
        StyledText record = Controls.reading(halves);
        halves.setWeights(2, 3);
        Runnable showChosen = () -> {
            open.setEnabled(chosen(table).filter(run -> !run.files().isEmpty()).isPresent());
            report.setEnabled(chosen(table).flatMap(RunsView::report).isPresent());
            record.setText(chosen(table).map(RunsView::describe).orElse(HINT));
        };
        showChosen.run();
        table.addListener(SWT.Selection, event -> showChosen.run());
        table.addListener(
                SWT.DefaultSelection,
                event -> Workspace.attempt(() -> chosen(table).ifPresent(RunsView::open)));
        Instrument.watch(parent, () -> {
            List<Acquired> all = Instrument.get().station().acquired();
            for (Acquired run : all.subList(runs.size(), all.size())) {
                runs.add(0, run);
                TableItem item = new TableItem(table, SWT.NONE, 0);
                item.setText(run.name());
                item.setImage(Look.icon(icon(run)));
                table.setSelection(0);
                showChosen.run();
            }
        });
    }

    private Optional<Acquired> chosen(Table table) {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(runs.get(table.getSelectionIndex()));
    }

    private static String icon(Acquired run) {
        return !run.outcome().failures().isEmpty() ? "error" : run.isClean() ? "pass" : "warning";
    }

    private static String describe(Acquired run) {
        Result result = run.outcome().result();
        List<String> lines =
                new ArrayList<>(result.warnings().isEmpty() ? List.of(run.summary() + ".") : result.warnings());
        for (Check check : result.parts(Check.class)) {
            lines.add(check.label() + ": " + check.verdict()
                    + (check.statisticText().isEmpty()
                            ? ""
                            : ", " + check.statisticText() + " (" + check.criterion() + ")"));
        }
        return String.join("\n", lines);
    }

    private static void open(Acquired run) {
        if (run.processed().isPresent()) {
            Workspace.open(run.processed().orElseThrow().provenance().job());
        } else if (isModulated(run)
                && Plugins.engine().extensions().find(Analysis.class, GCXGC).isPresent()) {
            String input = Plugins.engine().signature(GCXGC).inputs().get(0).key();
            Workspace.open(Job.of(GCXGC).withFile(input, run.files().get(0)));
        } else if (!run.files().isEmpty()) {
            Workspace.open(run.files().subList(0, 1));
        }
    }

    private static boolean isModulated(Acquired run) {
        return run.files().stream().anyMatch(file -> file.toString().endsWith(Destination.VALVE_LOG));
    }

    private static Optional<Path> report(Acquired run) {
        return run.files().stream()
                .filter(file -> Conditions.RUN_REPORT.choices().contains(Probe.endingOf(file)))
                .findFirst();
    }

    private static void launch(Path report) {
        if (!Program.launch(report.toString())) {
            Workspace.notice("No program opens the report, which is " + report + ".");
        }
    }
}
