package org.eluate.analysis.gcxgc.internal;

import java.util.Arrays;
import org.eluate.analysis.gcxgc.Folded;
import org.eluate.core.signal.Signal;

/** A trace with its modulations, read as an image. Immutable. */
public final class FoldedRun implements Folded {
    private final Signal signal;
    private final Modulation modulation;
    private final double phase;
    private final int first;
    private final int columns;
    private final int rows;
    private final double rowSeconds;
    private final double samplesPerRow;
    // Where each modulation starts in the trace, how many of its rows lie under the image, and the row of the next.
    private final double[] origins;
    private final double rowsBelow;
    private final int turnRow;

    private FoldedRun(Signal signal, Modulation modulation, double phase) {
        this.signal = signal;
        this.modulation = modulation;
        this.phase = phase;
        double period = modulation.period();
        first = (int) Math.floor((modulation.regular(60 * signal.time().startMin()) - phase) / period);
        int last = (int) Math.floor((modulation.regular(60 * signal.time().endMin()) - phase) / period);
        columns = Math.max(1, last - first + 1);
        rows = (int) Math.max(1, Math.round(period / (60 * signal.time().stepMin())));
        rowSeconds = period / rows;
        double step = 60 * signal.time().stepMin();
        samplesPerRow = rowSeconds / step;
        int turns = (int) Math.floor(phase / period);
        rowsBelow = (phase - turns * period) / rowSeconds;
        turnRow = (int) Math.ceil(rows - rowsBelow);
        origins = new double[columns + 1];
        Arrays.setAll(
                origins,
                column -> (modulation.start(first + turns + column)
                                - 60 * signal.time().startMin())
                        / step);
    }

    /** A trace folded at the start of each modulation. */
    public static FoldedRun of(Signal signal, Modulation modulation) {
        return new FoldedRun(signal, modulation, 0);
    }

    /** This image with its lower edge some seconds after the start of each modulation. */
    public FoldedRun withPhase(double seconds) {
        return new FoldedRun(signal, modulation, seconds);
    }

    /** The trace that is folded. */
    public Signal signal() {
        return signal;
    }

    /** When the modulator injects. */
    public Modulation modulation() {
        return modulation;
    }

    @Override
    public double phase() {
        return phase;
    }

    @Override
    public double period() {
        return modulation.period();
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public double value(int column, int row) {
        // A redrawing asks for every cell, so an even trace is read without a search or a division.
        if (column < 0
                || column >= columns
                || row < 0
                || row >= rows
                || !signal.time().isUniform()) {
            return valueAt(modulation.actual((first + column) * period() + phase + row * rowSeconds) / 60);
        }
        double position = row < turnRow
                ? origins[column] + (row + rowsBelow) * samplesPerRow
                : origins[column + 1] + (row + rowsBelow - rows) * samplesPerRow;
        int before = (int) position;
        if (position < 0 || before >= signal.size() - 1) {
            return valueAt(signal.time().minutesAt(position));
        }
        double value = signal.value(before);
        return value + (position - before) * (signal.value(before + 1) - value);
    }

    @Override
    public double value(Place place) {
        return value(column(place.rt1Min()), row(place.rt2S()));
    }

    private double valueAt(double minutes) {
        double slack = signal.time().stepMin() / 2;
        boolean inside = minutes >= signal.time().startMin() - slack
                && minutes <= signal.time().endMin() + slack;
        return inside ? signal.valueAt(minutes) : Double.NaN;
    }

    @Override
    public double rt1Min(double column) {
        return (modulation.start(0) + (first + column) * period() + phase) / 60;
    }

    @Override
    public double rt2S(double row) {
        return row * rowSeconds;
    }

    /** The column nearest to a first-dimension time; it may lie outside the image. */
    public int column(double rt1Min) {
        return (int) Math.round((rt1Min - rt1Min(0)) * 60 / period());
    }

    @Override
    public int row(double rt2S) {
        return (int) Math.round(rt2S / rowSeconds);
    }

    /** The same moment as a place whose second-dimension time lies within the image. */
    public Place wrapped(double rt1Min, double rt2S) {
        double turns = Math.floor(rt2S / period());
        return new Place(rt1Min + turns * period() / 60, rt2S - turns * period());
    }

    /** Where this image shows a place of an image that was folded with another phase. */
    public Place from(double otherPhase, Place place) {
        double shift = phase - otherPhase;
        return wrapped(place.rt1Min() + shift / 60, place.rt2S() - shift);
    }
}
