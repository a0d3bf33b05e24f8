package org.eluate.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final Style DATA = Style.series(0);

    private static final class Recorder implements Surface {
        final List<double[]> data = new ArrayList<>();
        final List<String> texts = new ArrayList<>();
        final List<Box> boxes = new ArrayList<>();

        @Override
        public double textWidth(String text) {
            return 7 * text.length();
        }

        @Override
        public double textHeight() {
            return 14;
        }

        @Override
        public void text(String text, double x, double y, int rgb) {
            texts.add(text);
            boxes.add(new Box(x, y, x + textWidth(text), y + textHeight() - 1));
        }

        @Override
        public void textUpwards(String text, double x, double y, int rgb) {
            texts.add(text);
            boxes.add(new Box(x, y - textWidth(text), x + textHeight() - 1, y));
        }

        @Override
        public void line(double[] points, int rgb, double width, boolean dashed) {
            if (rgb == DATA.rgb()) {
                data.add(points);
            }
        }

        @Override
        public void fill(double[] points, int rgb, double opacity) {}

        @Override
        public void image(int[] rgb, int columns, int rows, Box box) {}
    }

    private static Figure figure(List<? extends Layer> layers) {
        return new Figure(Plot.of("plot", "Plot", Axis.of("Time", "min"), Axis.of("Signal", "pA"), layers));
    }

    private static Figure trace(double[] values) {
        Signal signal = Signal.of("", "", TimeAxis.uniform(0, 0.001, values.length), values);
        return figure(List.of(new Layer.Line("", Series.of(signal), DATA)));
    }

    @Property(seed = "1", tries = 30)
    void aPeakOfOnePointSurvivesThinning(@ForAll @IntRange(max = 199_999) int apex) {
        double[] values = new double[200_000];
        values[apex] = 50;
        Figure figure = trace(values);
        Recorder surface = new Recorder();
        Frame frame = figure.draw(surface, 600, 300, figure.whole(), Set.of());
        double[] line = surface.data.get(0);
        assertThat(line.length).isLessThan(3000);
        assertThat(Arrays.stream(line).anyMatch(each -> Math.abs(each - frame.pixelY(50)) < 1e-9))
                .isTrue();
    }

    @Test
    void aGapBreaksTheLine() {
        for (int size : new int[] {100, 100_000}) {
            double[] values = new double[size];
            values[size / 2] = Double.NaN;
            Recorder surface = new Recorder();
            trace(values).draw(surface, 600, 300, trace(values).whole(), Set.of());
            assertThat(surface.data).hasSize(2);
        }
    }

    @Property(seed = "1", tries = 40)
    void noTextCollidesOrLeavesThePicture(@ForAll long seed, @ForAll @IntRange(min = -12, max = 14) int exponent) {
        Random random = new Random(seed);
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            double y = random.nextGaussian() * Math.pow(10, exponent);
            layers.add(new Layer.Label("peak " + i, random.nextDouble() * Math.pow(10, -exponent), y, i, RowRef.NONE));
        }
        Recorder surface = new Recorder();
        figure(layers).draw(surface, 500, 260, figure(layers).whole(), Set.of());
        assertThat(surface.texts).contains("peak 59", "Time (min)", "Signal (pA)");
        for (Box box : surface.boxes) {
            assertThat(surface.boxes).filteredOn(box::overlaps).hasSize(1);
            assertThat(box.left() >= 0 && box.top() >= 0 && box.right() <= 500 && box.bottom() <= 260)
                    .isTrue();
        }
    }

    @Test
    void ticksAreRoundAndADeepZoomStaysWithinTheAxes() {
        Figure figure = figure(List.of(new Layer.Line("", Series.segment(0, 0, 1000, 1000), DATA)));
        Recorder surface = new Recorder();
        Frame frame = figure.draw(surface, 600, 300, new Viewport(0.27, 0.93, 0.27, 0.93), Set.of());
        assertThat(surface.texts).contains("0.3", "0.6", "0.9");
        Box area = frame.area();
        assertThat(surface.data.get(0))
                .containsExactly(new double[] {area.left(), area.bottom(), area.right(), area.top()}, within(1e-6));
    }

    @Test
    void aClickFindsTheRowOfItsRegion() {
        RowRef row = new RowRef("peaks", 3);
        Figure figure = figure(List.of(
                new Layer.Region("", Series.of(new double[] {0, 2, 4}, new double[] {0, 9, 0}), DATA, row)));
        Frame frame = figure.draw(new Recorder(), 600, 300, figure.whole(), Set.of());
        assertThat(frame.rowAt(frame.pixelX(2), frame.pixelY(4))).contains(row);
        assertThat(frame.rowAt(frame.pixelX(0.5), frame.pixelY(8))).isEmpty();
    }
}
