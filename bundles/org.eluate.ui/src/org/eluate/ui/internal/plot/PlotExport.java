package org.eluate.ui.internal.plot;

import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eluate.core.AtomicFiles;
import org.eluate.plots.Figure;
import org.eluate.plots.Viewport;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.kit.FileDialogs;

/** Takes a plot out of the workbench as a picture. */
public final class PlotExport {
    private static final int SVG_WIDTH = 900;

    private PlotExport() {}

    public static List<MenuEntry> menu(Stage stage) {
        return List.of(
                new MenuEntry("Copy picture", () -> stage.image().ifPresent(PlotExport::copy)),
                new MenuEntry(
                        "Save as PNG at print resolution…",
                        () -> stage.figure().ifPresent(figure -> print(figure, stage.view()))),
                new MenuEntry("Save whole plot as SVG…", () -> stage.figure().ifPresent(PlotExport::save)));
    }

    private static void copy(Image image) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {image.getImageData()}, new Transfer[] {ImageTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    private static void print(Figure figure, Viewport view) {
        FileDialogs.save("Save plot", figure.plot().title(), "png")
                .ifPresent(file -> AtomicFiles.write(file, out -> out.write(PrintImage.png(figure, view))));
    }

    private static void save(Figure figure) {
        FileDialogs.save("Save plot", figure.plot().title(), "svg")
                .ifPresent(file -> AtomicFiles.write(file, figure.toSvg(SVG_WIDTH, figure.heightFor(SVG_WIDTH))));
    }
}
