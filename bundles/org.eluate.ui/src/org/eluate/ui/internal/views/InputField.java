package org.eluate.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eluate.core.analysis.Input;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.kit.FileDrop;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;

/** The files of one input. Files can be dropped on it; in a batch it chooses the file that is shown. */
final class InputField {
    private static final int MOST_LINES = 5;
    private final Input input;
    private final Composite row;
    private final Hyperlink single;
    private final org.eclipse.swt.widgets.Table several;
    private List<Object> shown = List.of();

    InputField(Composite parent, Input input) {
        this.input = input;
        row = Controls.row(parent, 2);
        ((GridLayout) row.getLayout()).verticalSpacing = 0;
        Composite texts = Controls.row(row, 1);
        ((GridLayout) texts.getLayout()).verticalSpacing = 0;
        Controls.paragraph(texts, input.label(), Look.MUTED).setFont(Look.font(-1, SWT.NORMAL));
        single = Controls.link(texts, "", () -> InputActions.browse(input));
        Controls.wide(single);
        ToolBar bar = new ToolBar(row, SWT.FLAT);
        Controls.tool(
                bar,
                "more",
                "More ways to fill “" + input.label() + "”",
                () -> Menus.dropDown(bar, bar, InputActions.menu(input)));
        several = new org.eclipse.swt.widgets.Table(row, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(20, 20).applyTo(several);
        several.addListener(SWT.Selection, event -> {
            if (input.count() == Input.Count.EACH && several.getSelectionIndex() >= 0) {
                Sessions.active().show(several.getSelectionIndex());
            }
        });
        Menus.attach(
                several,
                () -> List.of(
                        several.getSelectionIndex() < 0
                                ? List.of()
                                : List.of(new MenuEntry(
                                        "Close this file",
                                        () -> InputActions.remove(input, several.getSelectionIndex())))));
        FileDrop.accept(row, files -> InputActions.add(input, files));
    }

    void show(JobSession session) {
        List<Path> files = session.batch().files(input.key());
        List<String> problems = input.count() == Input.Count.EACH
                ? session.batch().jobs().stream().map(session::problem).toList()
                : List.of();
        if (!List.of(files, problems).equals(shown)) {
            shown = List.of(files, problems);
            single.setText(Controls.literal(
                    files.isEmpty()
                            ? input.required() ? "Choose…" : "None. Choose…"
                            : files.size() == 1 ? name(files.get(0)) : files.size() + " files"));
            single.setToolTipText(
                    Controls.literal(files.size() == 1 ? files.get(0).toString() : ""));
            list(files, problems);
        }
        if (input.count() == Input.Count.EACH) {
            several.setSelection(session.batch().shown());
        }
    }

    private void list(List<Path> files, List<String> problems) {
        int before = several.getItemCount();
        several.setItemCount(files.size());
        for (int i = 0; i < files.size(); i++) {
            boolean failed = i < problems.size() && !problems.get(i).isEmpty();
            several.getItem(i).setText(name(files.get(i)) + (failed ? " (failed)" : ""));
            several.getItem(i).setImage(Look.icon(failed ? "error" : icon(files.get(i))));
        }
        ((GridData) several.getLayoutData()).heightHint = Math.min(MOST_LINES, files.size()) * several.getItemHeight();
        if (Controls.reveal(several, files.size() > 1) || before != files.size()) {
            Scroller.reflow(row);
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private String icon(Path file) {
        return Opener.isOwnFile(file) ? "job" : input.kind() == Input.Kind.TABLE ? "table" : "run";
    }
}
