package org.eluate.ui.gcxgc.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.Look;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Workspace;

/** The choice of picture, palette, scale and labels, and the slider of the phase. */
final class LookBar extends Composite {
    private static final int STEPS = 400;
    private static final int ROOM_FOR_CUTS = 1600;
    private static final int PAUSE_MILLIS = 400;

    private final Adjuster adjuster;
    private final Map<Setting<?>, Combo> choices = new LinkedHashMap<>();
    private final Label phaseText;
    private final Scale phase;
    private final Button cuts;
    private final Runnable commitPhase = this::commitPhase;
    private double period = 1;
    private boolean held;

    LookBar(Composite parent, Adjuster adjuster, Runnable cutsToggled) {
        super(parent, SWT.NONE);
        this.adjuster = adjuster;
        GridLayoutFactory.fillDefaults()
                .numColumns(7)
                .margins(8, 0)
                .spacing(6, 0)
                .applyTo(this);
        List.of(Look.PICTURE, Look.PALETTE, Look.SCALE, Look.LABELS).forEach(this::addChoice);
        cuts = new Button(this, SWT.CHECK);
        cuts.setText("Cuts");
        cuts.setToolTipText("Show the signal along both dimensions through the cursor");
        cuts.setSelection(getMonitor().getClientArea().width >= ROOM_FOR_CUTS);
        cuts.addListener(SWT.Selection, event -> cutsToggled.run());
        phaseText = new Label(this, SWT.NONE);
        phase = new Scale(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(40, SWT.DEFAULT)
                .applyTo(phase);
        phase.setMaximum(STEPS);
        phase.setPageIncrement(STEPS / 10);
        phase.setToolTipText("Drag to move the lower edge of the image");
        phase.addListener(SWT.Selection, event -> slide());
        phase.addListener(SWT.MouseDown, event -> held = true);
        phase.addListener(SWT.MouseUp, event -> {
            held = false;
            commitPhase();
        });
    }

    boolean wantsCuts() {
        return cuts.getSelection();
    }

    void show(Settings settings, Scene scene) {
        choices.forEach((setting, combo) -> {
            String word = settings.has(setting)
                    ? settings.texts(setting.key()).get(0)
                    : setting.defaults().get(0);
            combo.select(setting.choices().indexOf(word.toLowerCase(Locale.ROOT)));
        });
        period = scene.image().period();
        double turns = scene.image().phase() / period;
        phase.setSelection((int) Math.round(STEPS * (turns == 1 ? 1 : turns - Math.floor(turns))));
        showPhase(scene.image().phase());
        layout();
    }

    private void addChoice(Setting<?> setting) {
        Combo combo = new Combo(this, SWT.READ_ONLY);
        combo.setItems(setting.choices().toArray(String[]::new));
        combo.setToolTipText(setting.label());
        combo.addListener(SWT.Selection, event -> {
            adjuster.preview(adjuster.settings().withTexts(setting.key(), List.of(combo.getText())));
            Workspace.attempt(() -> adjuster.commit(setting.label(), setting));
        });
        choices.put(setting, combo);
    }

    private void slide() {
        double seconds = Math.round(1000 * period * phase.getSelection() / STEPS) / 1000.0;
        showPhase(seconds);
        adjuster.preview(adjuster.settings().with(Gcxgc.PHASE, seconds));
        // Keys and the wheel have no moment of letting go, so a pause stands for it.
        getDisplay().timerExec(PAUSE_MILLIS, commitPhase);
    }

    private void commitPhase() {
        if (!isDisposed() && !held && isVisible()) {
            getDisplay().timerExec(-1, commitPhase);
            Workspace.attempt(() -> adjuster.commit(Gcxgc.PHASE.label(), Gcxgc.PHASE));
        }
    }

    private void showPhase(double seconds) {
        phaseText.setText("Phase " + Rounding.decimals(2).format(seconds) + " s");
    }
}
