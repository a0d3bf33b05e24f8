package org.eluate.ui.internal.kit;

import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eluate.ui.widgets.Controls;

/** A resizable dialog around some content. */
public final class Sheet extends Dialog {
    private final String title;
    private final String confirm;
    private final Point lines;
    private final BiConsumer<Sheet, Composite> content;

    /**
     * @param confirm the label of the button that accepts; if empty, there is only Close
     * @param lines the size of the content in heights of a line; a height of 0 fits the content
     */
    public Sheet(String title, String confirm, Point lines, BiConsumer<Sheet, Composite> content) {
        super(Windows.shell());
        this.title = title;
        this.confirm = confirm;
        this.lines = lines;
        this.content = content;
    }

    /** Opens it, and says whether the analyst accepted. */
    public boolean ask() {
        return open() == OK;
    }

    public void allow(boolean acceptable) {
        getButton(OK).setEnabled(acceptable);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        getShell().setText(title);
        Control all = super.createContents(parent);
        int line = Controls.lineHeight(parent);
        ((GridData) dialogArea.getLayoutData()).widthHint = lines.x * line;
        ((GridData) dialogArea.getLayoutData()).heightHint = lines.y == 0 ? SWT.DEFAULT : lines.y * line;
        content.accept(this, (Composite) dialogArea);
        dialogArea.setFocus();
        return all;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        if (!confirm.isEmpty()) {
            createButton(parent, OK, confirm, true);
        }
        createButton(parent, CANCEL, confirm.isEmpty() ? "Close" : "Cancel", false);
    }
}
