package org.eluate.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.plots.Viewport;
import org.eluate.runtime.Plugins;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.eluate.ui.widgets.PlotCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the real canvas, which JMH cannot reach. Its name keeps it out of the tests; {@code releng/benchmark} runs it. */
class RedrawBenchmark extends WorkbenchCase {
    private static final int POINTS = 10_000_000;
    private static final int FRAMES = 60;

    @Test
    void zoomingIntoTenMillionPoints() {
        Random noise = new Random(1);
        double[] values = new double[POINTS];
        Arrays.setAll(values, i -> noise.nextGaussian() + (i % 250_000 == 0 ? 200 : 0));
        Signal signal = Signal.of("", "pA", TimeAxis.uniform(0, 1e-4, POINTS), values);
        Shell shell = new Shell(Ui.window(), SWT.NO_TRIM);
        shell.setLayout(new FillLayout());
        PlotCanvas canvas = new PlotCanvas(shell);
        shell.setBounds(0, 0, 1300, 600);
        shell.open();
        canvas.show(Plot.of(
                "trace",
                "Trace",
                Axis.of("Time", "min"),
                Axis.of("Signal", "pA"),
                List.of(new Layer.Line("", Series.of(signal), Style.INK))));
        Ui.until(() -> canvas.pixelOf(500, 0).isPresent());
        time("10^7 points while zooming", canvas, frame -> {
            double reach = 500 * Math.pow(0.85, frame);
            canvas.zoomBetween(500 - reach, 500 + reach);
            assertEquals(500 - reach, canvas.view().left(), 1e-9);
        });
        shell.dispose();
    }

    @Test
    void anHourOfGcxgcAt200Hz(@TempDir Path folder) {
        Path file = folder.resolve("hour.cdf");
        Plugins.engine().write(new Run(List.of(modulated()), Map.of(), List.of()), file);
        Ui.open(Job.of(Gcxgc.ID).withFile("run", file).withSettings(Settings.parsePairs("period=6")));
        Composite view = Ui.view("org.eluate.ui.gcxgc.image");
        PlotCanvas canvas = Widgets.first(view, PlotCanvas.class);
        time("GCxGC of 720,000 points while zooming", canvas, frame -> {
            double share = Math.pow(0.98, frame + 1);
            canvas.zoomTo(new Viewport(0, 60 * share, 0, 6 * share));
        });
        time(
                "The same while panning",
                canvas,
                frame -> canvas.zoomTo(new Viewport(frame / 4.0, 40 + frame / 4.0, 0, 6)));
        canvas.resetZoom();
        Scale phase = Widgets.first(view, Scale.class);
        phase.notifyListeners(SWT.MouseDown, new Event());
        time("The same while dragging the phase", canvas, frame -> {
            phase.setSelection(5 * frame + 5);
            phase.notifyListeners(SWT.Selection, new Event());
        });
        phase.notifyListeners(SWT.MouseUp, new Event());
        Combo palette = Widgets.all(view, Combo.class).get(1);
        time("The same on changing the palette", canvas, frame -> {
            palette.select(1 - frame % 2);
            palette.notifyListeners(SWT.Selection, new Event());
        });
        Ui.settle();
    }

    /** A thousand peaks of seven slices each. */
    private static Signal modulated() {
        Random random = new Random(1);
        double[] values = new double[720_000];
        Arrays.setAll(values, i -> random.nextGaussian());
        for (int peak = 0; peak < 1000; peak++) {
            int apex = 6000 + random.nextInt(700_000);
            double height = 20 * Math.pow(300, random.nextDouble());
            for (int turn = -3; turn <= 3; turn++) {
                for (int i = -30; i <= 30; i++) {
                    values[apex + 1200 * turn + i] += height * Math.exp(-turn * turn / 1.5 - i * i / 50.0);
                }
            }
        }
        return Signal.of("FID", "pA", TimeAxis.uniform(0, 1 / 12_000.0, values.length), values);
    }

    /** Prints the median and the 95th percentile of the time from a change to the screen, after a round of warming. */
    private static void time(String work, PlotCanvas canvas, IntConsumer change) {
        AtomicInteger paints = new AtomicInteger();
        canvas.addListener(SWT.Paint, event -> paints.incrementAndGet());
        double[] millis = new double[FRAMES];
        for (int round = 0; round < 2 * FRAMES; round++) {
            Ui.settle();
            long started = System.nanoTime();
            int before = paints.get();
            change.accept(round % FRAMES);
            while (paints.get() == before) {
                canvas.getDisplay().readAndDispatch();
            }
            waitForTheScreen(canvas);
            millis[round % FRAMES] = (System.nanoTime() - started) / 1e6;
        }
        Arrays.sort(millis);
        System.out.println("redraw ms: " + millis[FRAMES / 2] + " " + millis[FRAMES * 95 / 100] + " " + work);
    }

    /** Reading a pixel back returns only when the display server has drawn everything before it. */
    private static void waitForTheScreen(PlotCanvas canvas) {
        Image pixel = new Image(canvas.getDisplay(), 1, 1);
        GC gc = new GC(canvas);
        gc.copyArea(pixel, 0, 0);
        pixel.getImageData();
        gc.dispose();
        pixel.dispose();
    }
}
