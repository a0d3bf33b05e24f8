package org.eluate.ui.tests.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Answers the dialogs that open during a test, in the order in which they are expected. */
public final class Dialogs {
    private static final Deque<Consumer<Shell>> ANSWERS = new ArrayDeque<>();
    private static final List<String> SURPRISES = new ArrayList<>();
    private static boolean watching;

    private Dialogs() {}

    /** Has the next dialog answered by something that ends by pressing one of its buttons. */
    public static void expect(Consumer<Shell> answer) {
        ANSWERS.add(answer);
    }

    /** Has a button of the next dialog pressed. */
    public static void expectAndPress(String button) {
        expect(dialog -> Widgets.click(dialog, button));
    }

    /** Has a line typed into the next dialog, such as the reason for an edit. */
    public static void expectAndType(String text) {
        expect(dialog -> {
            Widgets.first(dialog, Text.class).setText(text);
            Widgets.click(dialog, "OK");
        });
    }

    static void watch() {
        if (!watching) {
            watching = true;
            Display.getCurrent().addFilter(SWT.Show, event -> {
                if (event.widget instanceof Shell shell
                        && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog dialog
                        && !(dialog instanceof ProgressMonitorDialog)) {
                    shell.getDisplay().timerExec(100, () -> answer(shell));
                }
            });
        }
    }

    static List<String> takeSurprises() {
        List<String> all = new ArrayList<>(SURPRISES);
        ANSWERS.forEach(unused -> all.add("an expected dialog did not open"));
        ANSWERS.clear();
        SURPRISES.clear();
        return all;
    }

    private static void answer(Shell dialog) {
        if (dialog.isDisposed()) {
            return;
        }
        try {
            if (ANSWERS.isEmpty()) {
                SURPRISES.add("unexpected dialog '" + dialog.getText() + "': " + Widgets.text(dialog));
            } else {
                ANSWERS.remove().accept(dialog);
            }
        } catch (RuntimeException | AssertionError e) {
            SURPRISES.add(e.toString());
        }
        if (!dialog.isDisposed()) {
            dialog.close();
        }
    }
}
