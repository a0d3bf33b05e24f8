package org.eluate.ui.validation.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.Study.Criterion;
import org.eluate.analysis.validation.Study.Entry;
import org.eluate.analysis.validation.Study.Status;
import org.eluate.core.result.Verdict;
import org.eluate.ui.PlainView;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;

/** The plan of a study as a checklist, with a verdict for each characteristic. */
public final class PlanView extends PlainView {
    private static final OpenStudy STUDY = OpenStudy.INSTANCE;

    private List<?> drawn = List.of();

    @Override
    protected void fill(Composite parent) {
        Composite list = new Scroller(parent, 0).body();
        Controls.column(list);

        // Redrawn later, as the change may come from a click on one of the widgets that are replaced.
        Runnable update = () -> parent.getDisplay().asyncExec(() -> {
            if (!list.isDisposed() && redraw(list)) {
                Scroller.reflow(list);
            }
        });
        STUDY.listeners().add(update);
        parent.addListener(SWT.Dispose, event -> STUDY.listeners().remove(update));
        Workspace.onChange(parent, STUDY::follow);
        STUDY.follow();
    }

    private boolean redraw(Composite list) {
        List<Entry> entries = STUDY.study().map(Study::entries).orElse(List.of());
        List<?> state = List.of(
                STUDY.study(),
                STUDY.showsDossier(),
                STUDY.hasChanges(),
                entries.stream().map(STUDY::shows).toList());
        if (state.equals(drawn)) {
            return false;
        }
        drawn = state;
        Controls.clear(list);
        STUDY.study().ifPresent(study -> {
            Composite summary = row(list, "Dossier", study.status(), STUDY.showsDossier(), StudyActions::openDossier);
            note(summary, verdict(study.status(), STUDY.showsDossier()), study.status());
        });
        entries.forEach(entry -> addEntry(list, entry));

        Composite foot = new Composite(list, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(foot);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
        if (STUDY.study().isPresent()) {
            link(foot, "Add a characteristic…", StudyActions::add);
        } else {
            note(
                    foot,
                    "A study lists the characteristics of a method, each with its data, criteria and verdict. Open one, or start one here.",
                    Status.REPORTED);
        }
        link(foot, "New study…", StudyActions::start);
        return true;
    }

    private static void addEntry(Composite list, Entry entry) {
        Composite row = row(list, entry.title(), entry.status(), STUDY.shows(entry), () -> StudyActions.open(entry));
        int warnings = entry.warnings().size();
        String cautions = warnings == 0 ? "" : " · " + Controls.count(warnings, "warning");
        note(row, verdict(entry.status(), STUDY.shows(entry)) + cautions, entry.status());
        List<Criterion> open =
                entry.criteria().stream().filter(Criterion::isOpen).toList();
        if (!open.isEmpty()) {
            link(
                    row,
                    "Justify “" + open.get(0).check().label() + "”…",
                    () -> StudyActions.justify(entry.name(), open.get(0).check()));
        }
        Menu menu = new Menu(row);
        open.forEach(each -> item(
                menu,
                "Justify “" + each.check().label() + "”…",
                () -> StudyActions.justify(entry.name(), each.check())));
        item(menu, "Move up", () -> StudyActions.move(entry, -1));
        item(menu, "Move down", () -> StudyActions.move(entry, 1));
        item(menu, "Remove from the study", () -> StudyActions.remove(entry));
        row.setMenu(menu);
        for (Control part : row.getChildren()) {
            part.setMenu(menu);
            if (part instanceof Label) {
                part.addListener(SWT.MouseUp, event -> {
                    if (event.button == 1) {
                        Workspace.attempt(() -> StudyActions.open(entry));
                    }
                });
            }
            part.setToolTipText(Controls.literal(entry.finding()));
        }
    }

    private static String verdict(Status status, boolean shown) {
        return status.word() + (shown && STUDY.hasChanges() ? " before your changes" : "");
    }

    /** Adds a row, and returns the place for the lines under its title. */
    private static Composite row(Composite list, String title, Status status, boolean shown, Runnable open) {
        Composite row = new Composite(list, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 2)
                .spacing(6, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        row.setBackground(shown ? Look.TINT : Look.PAPER);
        Label icon = new Label(row, SWT.NONE);
        icon.setImage(iconOf(status));
        GridDataFactory.fillDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 2)
                .applyTo(icon);
        Composite lines = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(lines);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(lines);
        link(lines, title, open);
        return lines;
    }

    private static Image iconOf(Status status) {
        return switch (status) {
            case PASS -> Look.icon(Verdict.PASS);
            case FAIL -> Look.icon(Verdict.FAIL);
            case ACCEPTED -> Look.icon("warning");
            case REPORTED -> Look.icon("info");
            case INCOMPLETE -> Look.icon(Verdict.NOT_APPLICABLE);
        };
    }

    private static void link(Composite parent, String text, Runnable action) {
        Hyperlink link = new Hyperlink(parent, SWT.WRAP);
        link.setText(Controls.literal(text));
        link.setForeground(Look.ACCENT);
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> Workspace.attempt(action)));
        Controls.wide(link);
    }

    private static void note(Composite parent, String text, Status status) {
        Controls.paragraph(parent, text, status == Status.FAIL ? Look.ALERT : Look.MUTED)
                .setFont(Look.font(-1, SWT.NORMAL));
    }

    private static void item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(Controls.literal(text));
        item.addListener(SWT.Selection, event -> Workspace.attempt(action));
    }
}
