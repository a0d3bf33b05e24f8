package org.eluate.ui.internal.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.dialogs.ListDialog;
import org.eluate.ui.widgets.Controls;

/** The small dialogs that ask one thing. */
public final class Questions {
    private Questions() {}

    /** A line that must not be blank; empty if the analyst cancels. */
    public static Optional<String> text(String title, String question, String proposal) {
        InputDialog dialog = new InputDialog(
                Windows.shell(),
                title,
                Controls.literal(question),
                proposal,
                text -> String.valueOf(text).isBlank() ? "" : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    public static boolean confirm(String title, String question, String yes) {
        return choose(title, question, yes, "Cancel") == 0;
    }

    /** The index of the button that is pressed; negative if the dialog is closed. */
    public static int choose(String title, String question, String... buttons) {
        return MessageDialog.open(MessageDialog.QUESTION, Windows.shell(), title, question, SWT.NONE, buttons);
    }

    /** One of a list; empty if the analyst cancels. */
    public static <@NonNull T> Optional<T> pick(
            String title, String question, List<T> items, Function<T, String> label) {
        ListDialog dialog = new ListDialog(Windows.shell());
        dialog.setTitle(title);
        dialog.setMessage(question);
        dialog.setHelpAvailable(false);
        dialog.setWidthInChars(70);
        dialog.setHeightInChars(Math.min(18, items.size() * 2 + 2));
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(index -> label.apply(items.get((Integer) index))));
        dialog.setInput(IntStream.range(0, items.size()).boxed().toList());
        dialog.setInitialSelections(0);
        boolean chosen = dialog.open() == Window.OK && dialog.getResult().length > 0;
        return chosen ? Optional.of(items.get((Integer) dialog.getResult()[0])) : Optional.empty();
    }
}
