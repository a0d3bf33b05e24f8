package org.eluate.acquisition.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.acquisition.internal.ValveLog.Modulation;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.ColourScale;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Raster;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;

/** The pictures of a run that is under way. Each call reads only the points that are new. */
final class LivePlots {
    private static final double RECENT_SECONDS = 10;
    private static final int MOST_COLUMNS = 900;
    private static final int MOST_ROWS = 200;

    private final Recording recording;
    private final TracePlot trace;
    private final double period;
    private final int modulationsAColumn;
    private final int rows;
    private final double[][] columns;
    private long drawn;

    /** Columns are replaced, never changed, so a copy of the outer array is enough. */
    private record Image(double[][] cells, int rows) implements Raster {
        @Override
        public int columns() {
            return cells.length;
        }

        @Override
        public double value(int column, int row) {
            return cells[column][row];
        }
    }

    LivePlots(Recording recording) {
        this.recording = recording;
        Recording.Header header = recording.header();
        trace = new TracePlot(header);
        period = header.periodSeconds();
        double pointsAPeriod = period * header.points().rateHz();
        int modulations = period > 0 ? (int) Math.ceil(header.plannedPoints() / pointsAPeriod) : 0;
        modulationsAColumn = modulations / MOST_COLUMNS + 1;
        rows = (int) Math.max(1, Math.min(MOST_ROWS, pointsAPeriod));
        double[] blank = new double[rows];
        Arrays.fill(blank, Double.NaN);
        columns = new double[(modulations + modulationsAColumn - 1) / modulationsAColumn][];
        Arrays.fill(columns, blank);
    }

    synchronized List<Plot> now() {
        Recording.View run = recording.view();
        if (run.size() < 2) {
            return List.of();
        }
        double end = run.secondsAt(run.size());
        List<Modulation> whole = Stream.concat(
                        Stream.of(new Modulation(0, 0)), new ValveLog(run).modulations().stream())
                .filter(each -> period > 0 && each.startSeconds() + period <= end)
                .toList();
        if (whole.isEmpty()) {
            double from = Math.max(0, end - RECENT_SECONDS);
            Axis time = Axis.of("Time", "s").from(from, end);
            return List.of(trace.of(run), stretch(run, "Last seconds", time, from, end, 0));
        }
        double start = whole.get(whole.size() - 1).startSeconds();
        Axis second = Axis.of("Second dimension", "s").from(0, period);
        whole.stream().filter(each -> each.number() >= drawn).forEach(each -> draw(run, each));
        return List.of(
                trace.of(run), stretch(run, "Last modulation", second, start, start + period, start), image(run));
    }

    private static Plot stretch(Recording.View run, String title, Axis axis, double from, double to, double zero) {
        int first = (int) Math.max(0, Math.ceil(run.pointAt(from)));
        int end = (int) Math.max(first, Math.min(run.size(), Math.ceil(run.pointAt(to))));
        double[] x = IntStream.range(first, end)
                .mapToDouble(point -> run.secondsAt(point) - zero)
                .toArray();
        Series series = Series.of(x, Arrays.copyOfRange(run.values(), first, end));
        return Plot.of(
                "acquired_recent",
                title,
                axis,
                TracePlot.signalAxis(run),
                List.of(new Layer.Line("", series, Style.series(0))));
    }

    // A cell shows the highest of its points, so that no narrow peak is lost.
    private void draw(Recording.View run, Modulation modulation) {
        int at = (int) Math.min(columns.length - 1, modulation.number() / modulationsAColumn);
        double[] column = columns[at].clone();
        double first = run.pointAt(modulation.startSeconds());
        double length = period * run.header().points().rateHz();
        for (int row = 0; row < rows; row++) {
            int from = (int) Math.max(0, Math.round(first + length * row / rows));
            int to = (int) Math.max(from + 1, Math.round(first + length * (row + 1) / rows));
            for (int point = from; point < Math.min(run.size(), to); point++) {
                double value = run.values()[point];
                column[row] = column[row] >= value || Double.isNaN(value) ? column[row] : value;
            }
        }
        columns[at] = column;
        drawn = modulation.number() + 1;
    }

    private Plot image(Recording.View run) {
        double minutes = columns.length * modulationsAColumn * period / 60;
        ColourScale scale = new ColourScale(
                TracePlot.signalAxis(run).heading(),
                ColourScale.Palette.VIRIDIS,
                ColourScale.Stretch.SQRT,
                Double.NaN,
                Double.NaN);
        Layer image = new Layer.Image(new Image(columns.clone(), rows), 0, minutes, 0, period, scale);
        return Plot.of(
                "acquired_image",
                "Image",
                Axis.of("First dimension", "min").from(0, minutes),
                Axis.of("Second", "s").from(0, period),
                List.of(image));
    }
}
