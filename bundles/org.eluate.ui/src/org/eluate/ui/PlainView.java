package org.eluate.ui;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.FileDrop;
import org.eluate.ui.internal.kit.MessagePane;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** A view in the workbench's colours, on which files can be dropped. */
public abstract class PlainView extends ViewPart {
    private @Nullable Composite root;

    /** Creates the widgets. The parent has a {@link FillLayout}, which may be replaced. */
    protected abstract void fill(Composite parent);

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        body.setLayout(new FillLayout());
        body.setBackground(Look.PAPER);
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        body.setData(ViewPart.class.getName(), getSite().getId());
        root = body;
        FileDrop.accept(body, Opener::open);
        try {
            fill(body);
        } catch (RuntimeException | LinkageError e) {
            Controls.clear(body);
            body.setLayout(new FillLayout());
            new MessagePane(body).show("error", "This view cannot open", Failures.describe(e), List.of());
        }
    }

    @Override
    public void setFocus() {
        Composite body = root;
        if (body != null && !body.isDisposed()) {
            body.setFocus();
        }
    }
}
