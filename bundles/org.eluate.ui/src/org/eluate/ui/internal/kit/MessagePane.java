package org.eluate.ui.internal.kit;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** What an empty view says: why it is empty, and what to do next. */
public final class MessagePane extends Composite {
    private static final int WIDEST_LINES = 32;
    private final Composite block;
    private List<Object> shown = List.of();

    public MessagePane(Composite parent) {
        super(parent, SWT.NONE);
        block = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(block);
        addListener(SWT.Resize, event -> centre());
    }

    /** The icon and the title may be empty. */
    public void show(String icon, String title, String text, List<MenuEntry> actions) {
        List<Object> wanted = List.of(
                icon, title, text, actions.stream().map(MenuEntry::label).toList());
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        Controls.clear(block);
        if (!title.isEmpty()) {
            Composite head = Controls.row(block, 2);
            if (!icon.isEmpty()) {
                new Label(head, SWT.NONE).setImage(Look.icon(icon));
            }
            Controls.paragraph(head, title, Look.INK).setFont(Look.font(2, SWT.BOLD));
        }
        Controls.paragraph(block, text, icon.equals("error") ? Look.INK : Look.MUTED);
        if (!actions.isEmpty()) {
            Composite buttons = new Composite(block, SWT.NONE);
            RowLayoutFactory.fillDefaults()
                    .spacing(6)
                    .extendedMargins(0, 0, 4, 0)
                    .applyTo(buttons);
            Controls.wide(buttons);
            // The action may replace these very buttons.
            actions.forEach(entry -> Controls.button(
                    buttons, entry.label(), () -> Windows.later(() -> Failures.attempt(entry.action()))));
        }
        centre();
        block.layout(true, true);
    }

    private void centre() {
        Rectangle room = getClientArea();
        int width = Math.max(40, Math.min(room.width - 32, WIDEST_LINES * Controls.lineHeight(this)));
        int height = block.computeSize(width, SWT.DEFAULT).y;
        block.setBounds((room.width - width) / 2, Math.max(8, (room.height - height) * 2 / 5), width, height);
    }
}
