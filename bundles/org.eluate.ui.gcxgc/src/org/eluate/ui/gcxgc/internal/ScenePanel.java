package org.eluate.ui.gcxgc.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.Look;
import org.eluate.analysis.gcxgc.Look.Picture;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.PlotCanvas;
import org.eluate.ui.widgets.PlotPanel;

/**
 * One picture of a scene, under its controls and beside the cuts. A control redraws the scene at once, and changes the
 * job only when it is let go, so that a drag is fluid and is one step to undo.
 */
final class ScenePanel extends Composite implements Adjuster {
    private final LookBar bar;
    private final SashForm sash;
    private final PlotPanel pictures;
    private final CutsPanel cuts;
    private Optional<Scene> scene = Optional.empty();
    private Settings settings = Settings.DEFAULTS;
    private Optional<PlotCanvas> canvas = Optional.empty();
    private boolean redrawDue;

    ScenePanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        bar = new LookBar(this, this, this::arrange);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        sash = new SashForm(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        pictures = new PlotPanel(sash);
        cuts = new CutsPanel(sash);
        sash.setWeights(72, 28);
        Workspace.onSelection(this, this::followSelection);
    }

    void show(Scene newScene, Settings newSettings) {
        scene = Optional.of(newScene);
        settings = newSettings;
        bar.show(settings, newScene);
        draw(false);
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public void preview(Settings changed) {
        settings = changed;
        // The mouse can move faster than a large image is drawn; only its last place matters.
        if (!redrawDue) {
            redrawDue = true;
            getDisplay().asyncExec(() -> {
                redrawDue = false;
                if (!isDisposed()) {
                    Workspace.attempt(() -> draw(true));
                }
            });
        }
    }

    @Override
    public void commit(String label, Setting<?>... changed) {
        Session session = Workspace.session();
        Settings before = session.job().settings();
        Settings wanted = before.overriddenBy(settings.only(List.of(changed)));
        if (!wanted.equals(before) && scene.isPresent()) {
            session.change(label, session.job().withSettings(TemplateEdits.pinned(wanted, scene.get())));
        }
    }

    private void draw(boolean previewing) {
        current().ifPresent(shown -> {
            Plot plot = shown.plot(settings);
            if (canvas.flatMap(PlotCanvas::plot)
                    .filter(old -> previewing && old.key().equals(plot.key()))
                    .isPresent()) {
                // The bar of tools is left alone, which would put away the one that a drag holds.
                canvas.get().show(plot);
            } else {
                pictures.show(List.of(List.of(plot)));
            }
            if (canvas.isEmpty()) {
                adopt(pictures.canvases().get(0));
            }
            arrange();
            cuts.show(shown);
        });
    }

    private Optional<Scene> current() {
        return scene.map(shown -> shown.withPhase(settings.get(Gcxgc.PHASE)));
    }

    private void adopt(PlotCanvas picture) {
        canvas = Optional.of(picture);
        picture.onMove(at -> {
            if (hasRetentionAxes()) {
                cuts.moveTo(new Place(at.x(), at.y()));
            }
        });
        picture.onZoom(() ->
                cuts.zoomTo(picture.isZoomed() && hasRetentionAxes() ? Optional.of(picture.view()) : Optional.empty()));
        new SurfaceDrag(picture, this).listen();
    }

    private boolean hasRetentionAxes() {
        Picture picture = settings.get(Look.PICTURE);
        return picture != Picture.SURFACE && picture != Picture.POLAR;
    }

    private void arrange() {
        sash.setMaximizedControl(bar.wantsCuts() && hasRetentionAxes() ? null : pictures);
    }

    private void followSelection() {
        RowRef row = Workspace.session().selection();
        List<Place> peaks = current().map(Scene::peaks).orElse(List.of());
        if (isVisible() && row.table().equals(Gcxgc.PEAKS) && row.row() >= 0 && row.row() < peaks.size()) {
            cuts.moveTo(peaks.get(row.row()));
        }
    }
}
