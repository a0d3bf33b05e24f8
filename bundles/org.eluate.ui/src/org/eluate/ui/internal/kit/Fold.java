package org.eluate.ui.internal.kit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;

/** A heading under which content folds away. The content is made when it is first shown. */
public final class Fold extends Composite {
    private static final Map<String, Boolean> CHOSEN = new HashMap<>();
    private final Hyperlink heading;
    private final Composite body;
    private final Consumer<Composite> content;
    private String title;
    private boolean open;
    private boolean filled;

    public Fold(Composite parent, String name, boolean openAtFirst, Consumer<Composite> content) {
        super(parent, SWT.NONE);
        this.content = content;
        title = name;
        GridLayoutFactory.fillDefaults()
                .spacing(0, 4)
                .extendedMargins(0, 0, 2, 0)
                .applyTo(this);
        Controls.wide(this);
        Controls.rule(this);
        heading = Controls.link(this, "", () -> {
            CHOSEN.put(name, !open);
            setOpen(!open);
        });
        heading.setFont(Look.bold());
        heading.setForeground(Look.INK);
        Controls.wide(heading);
        body = Controls.row(this, 1);
        unfold(CHOSEN.getOrDefault(name, openAtFirst));
    }

    public void setTitle(String text) {
        title = text;
        heading.setText((open ? "▾ " : "▸ ") + Controls.literal(title));
    }

    public void setOpen(boolean wanted) {
        if (wanted != open) {
            unfold(wanted);
            Scroller.reflow(this);
        }
    }

    private void unfold(boolean wanted) {
        open = wanted;
        if (open && !filled) {
            filled = true;
            content.accept(body);
        }
        setTitle(title);
        Controls.reveal(body, open);
    }
}
