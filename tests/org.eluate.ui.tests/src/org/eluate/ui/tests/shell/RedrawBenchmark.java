package org.eluate.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.widgets.PlotCanvas;
import org.junit.jupiter.api.Test;

/** Times the real canvas, which JMH cannot reach. Its name keeps it out of the tests; {@code releng/benchmark} runs it. */
class RedrawBenchmark {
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
        AtomicInteger paints = new AtomicInteger();
        canvas.addListener(SWT.Paint, event -> paints.incrementAndGet());
        double[] millis = new double[FRAMES];
        for (int frame = -FRAMES; frame < FRAMES; frame++) {
            double reach = 500 * Math.pow(0.85, Math.floorMod(frame, FRAMES));
            long started = System.nanoTime();
            int before = paints.get();
            canvas.zoomBetween(500 - reach, 500 + reach);
            while (paints.get() == before) {
                canvas.getDisplay().readAndDispatch();
            }
            waitForTheScreen(canvas);
            millis[Math.floorMod(frame, FRAMES)] = (System.nanoTime() - started) / 1e6;
            assertEquals(500 - reach, canvas.view().left(), 1e-9);
        }
        shell.dispose();
        Arrays.sort(millis);
        System.out.println("redraw ms: " + millis[FRAMES / 2] + " " + millis[FRAMES * 95 / 100]);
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
