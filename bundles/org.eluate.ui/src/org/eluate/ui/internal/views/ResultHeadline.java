package org.eluate.ui.internal.views;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eluate.core.result.Result;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** One line that tells what is shown and whether to trust it, with the perspective's buttons. */
public final class ResultHeadline extends Composite {
    private final CLabel title;
    private final Composite extras;
    private final Button overlay;
    private List<Object> built = List.of();

    public ResultHeadline(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 3)
                .spacing(12, 0)
                .applyTo(this);
        title = new CLabel(this, SWT.NONE);
        title.setFont(Look.bold());
        Controls.wide(title);
        overlay = new Button(this, SWT.CHECK);
        overlay.setText("Overlay");
        overlay.setToolTipText("Draw the traces of all the open files");
        extras = new Composite(this, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).spacing(14).center(true).applyTo(extras);
        Workspace.onChange(
                this,
                () -> Workspace.session().outcome().ifPresent(outcome -> {
                    if (isVisible()) {
                        show(outcome.result());
                    }
                }));
    }

    boolean wantsOverlay() {
        return overlay.getSelection();
    }

    void onOverlay(Runnable listener) {
        overlay.addListener(SWT.Selection, event -> listener.run());
    }

    public void show(Result result) {
        JobSession session = Sessions.active();
        title.setText(Controls.literal(result.title()));
        Controls.reveal(
                overlay,
                overlay.isListening(SWT.Selection) && session.batch().jobs().size() > 1);
        List<String> buttons = buttons().stream().map(MenuEntry::label).toList();
        String checks = ChecksView.tally(result);
        List<Object> wanted = List.of(buttons, checks, result.warnings().size());
        if (wanted.equals(built)) {
            return;
        }
        built = wanted;
        Controls.clear(extras);
        if (!checks.isEmpty()) {
            badge(Look.icon(result.verdict()), checks, ViewIds.CHECKS).setForeground(Look.colour(result.verdict()));
        }
        if (!result.warnings().isEmpty()) {
            badge(Look.icon("warning"), Controls.count(result.warnings().size(), "warning"), ViewIds.WARNINGS)
                    .setForeground(Look.INK);
        }
        if (buttons.size() > 1) {
            Controls.link(extras, "Actions ▾", () -> Menus.dropDown(this, extras, List.of(buttons())));
        } else if (!buttons.isEmpty()) {
            Controls.link(
                    extras,
                    buttons.get(0),
                    () -> Windows.later(() -> buttons().forEach(entry -> Failures.attempt(entry.action()))));
        }
        extras.setLayoutData(new GridData(
                extras.getChildren().length == 0 ? 0 : SWT.DEFAULT,
                extras.getChildren().length == 0 ? 0 : SWT.DEFAULT));
        layout(true, true);
        requestLayout();
    }

    private static List<MenuEntry> buttons() {
        JobSession session = Sessions.active();
        return session.outcome().isEmpty()
                ? List.of()
                : session.domain().interaction().get().buttons(session);
    }

    private Control badge(Image icon, String text, String view) {
        ImageHyperlink link = new ImageHyperlink(extras, SWT.NONE);
        link.setImage(icon);
        link.setText(text);
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> Windows.showView(view)));
        return link;
    }
}
