package org.eluate.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eluate.project.Project;
import org.eluate.ui.PlainView;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.project.Examples;
import org.eluate.ui.internal.project.ProjectActions;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.shell.LaboratoryPage;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;

/** The first page: the ways to start, the recent projects and the examples. */
public final class WelcomeView extends PlainView {
    @Override
    protected void fill(Composite parent) {
        Composite body = new Scroller(parent, 28).body();
        Controls.paragraph(body, "Eluate", Look.ACCENT).setFont(Look.font(14, SWT.BOLD));
        Controls.paragraph(body, "From the detector's signal to a result you can defend.", Look.MUTED)
                .setFont(Look.font(2, SWT.NORMAL));
        Composite columns = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .equalWidth(true)
                .spacing(20, 0)
                .extendedMargins(0, 0, 18, 0)
                .applyTo(columns);
        Controls.wide(columns);
        Composite start = column(columns, 1, "Start");
        Controls.link(start, "Open files…", () -> Opener.open(FileDialogs.open("Open", true)));
        Controls.link(start, "New project…", ProjectActions::create);
        Controls.link(start, "Open project…", ProjectActions::browse);
        Controls.link(start, "Your name and laboratory…", LaboratoryPage::open);
        Controls.paragraph(start, "Or drop runs, tables, jobs or a project folder on this window.", Look.MUTED);
        Composite recent = Controls.row(start, 1);
        listRecent(recent);
        Projects.CHANGES.listen(recent, () -> Windows.later(() -> listRecent(recent)));
        listExamples(column(columns, 3, "Examples"));
        Scroller.reflow(body);
    }

    private static Composite column(Composite parent, int span, String title) {
        Composite column = Controls.row(parent, 1);
        ((GridLayout) column.getLayout()).verticalSpacing = 8;
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .grab(true, false)
                .hint(20, SWT.DEFAULT)
                .applyTo(column);
        Controls.paragraph(column, title, Look.INK).setFont(Look.font(2, SWT.BOLD));
        return column;
    }

    private static void listRecent(Composite parent) {
        if (parent.isDisposed()) {
            return;
        }
        Controls.clear(parent);
        List<Path> recent = Projects.recent();
        Controls.paragraph(parent, recent.isEmpty() ? "" : "\nRecent", Look.INK).setFont(Look.font(2, SWT.BOLD));
        for (Path folder : recent) {
            Hyperlink link =
                    Controls.link(parent, String.valueOf(folder.getFileName()), () -> ProjectActions.open(folder));
            link.setToolTipText(Controls.literal(folder.toString()));
            Controls.wide(link);
        }
        Scroller.reflow(parent);
    }

    private static void listExamples(Composite parent) {
        List<Project> examples = Examples.all();
        Controls.paragraph(
                parent,
                examples.isEmpty()
                        ? "No examples are installed."
                        : "Each opens as your own copy. Much of the data is simulated: hover over an example for its sources.",
                Look.MUTED);
        Composite cards = Controls.row(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(10, 10)
                .applyTo(cards);
        for (Project example : examples) {
            Composite card = new Composite(cards, SWT.NONE);
            card.setBackground(Look.PANEL);
            card.setBackgroundMode(SWT.INHERIT_FORCE);
            GridLayoutFactory.fillDefaults().margins(12, 9).spacing(0, 2).applyTo(card);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(20, SWT.DEFAULT)
                    .applyTo(card);
            Hyperlink link = Controls.link(card, example.name(), () -> Examples.open(example));
            link.setFont(Look.bold());
            Controls.wide(link);
            Label text =
                    Controls.paragraph(card, example.description().replaceFirst("(?<=\\w\\w\\.) .*", ""), Look.MUTED);
            text.setFont(Look.font(-1, SWT.NORMAL));
            for (Control part : List.of(card, text)) {
                part.setToolTipText(Controls.literal(example.description()));
                part.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
                part.addListener(SWT.MouseUp, event -> Failures.attempt(() -> Examples.open(example)));
            }
        }
    }
}
