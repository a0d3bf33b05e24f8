package org.eluate.format.agilent.internal;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.Doubles;
import org.eluate.tables.parsing.RunBuilder;

/** Decodes a .ch file. */
final class TraceFile {
    /** Version 8 stores no scale. This is the one that chromConverter uses; no output of the vendor confirms it. */
    private static final double VERSION_8_SCALE = 1.33321110047553;

    private static final byte BLOCK = 0x10;

    /** Whole files have one point more or fewer than their header's times imply. */
    private static final double SLACK_POINTS = 1.5;

    private static final double ROUNDING_OF_INTERVAL = 0.001;

    private final SignalHeader header;
    private final Doubles counts = new Doubles();
    private boolean endsAbruptly;

    private TraceFile(SignalHeader header) {
        this.header = header;
    }

    static Signal read(SignalHeader header, String name, List<String> warnings) {
        TraceFile file = new TraceFile(header);
        try {
            switch (header.version()) {
                case 179 -> file.readDoubles();
                case 81, 181 -> file.readSecondDifferences();
                default -> file.readDifferences();
            }
        } catch (BufferUnderflowException e) {
            file.endsAbruptly = true;
        }
        double scale = header.scale();
        if (header.version() == 8 && scale == 0) {
            warnings.add(
                    "a version 8 file stores neither scale nor unit, so only ratios of its areas and heights can be trusted");
            scale = VERSION_8_SCALE;
        }
        double[] values = file.counts.toArray();
        double intercept = header.intercept();
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * scale + intercept;
        }
        return Signal.of(name, header.text(SignalHeader.Text.UNIT), file.time(name, warnings), values);
    }

    private void readDoubles() {
        for (ByteBuffer in = header.data(ByteOrder.LITTLE_ENDIAN); in.hasRemaining(); ) {
            double count = in.getDouble();
            if (Double.isNaN(count)) {
                throw new InputException("", "byte " + (in.position() - Double.BYTES), "the signal is damaged");
            }
            counts.add(count);
        }
    }

    private void readDifferences() {
        ByteBuffer in = header.data(ByteOrder.BIG_ENDIAN);
        long value = 0;
        while (true) {
            byte mark = in.get();
            int points = in.get() & 0xff;
            if (mark == 0 && points == 0) {
                return;
            } else if (mark != BLOCK) {
                throw new InputException("", "byte " + (in.position() - 2), "the signal is damaged");
            }
            for (int i = 0; i < points; i++) {
                short word = in.getShort();
                value = word == Short.MIN_VALUE ? in.getInt() : value + word;
                counts.add(value);
            }
        }
    }

    private void readSecondDifferences() {
        ByteBuffer in = header.data(ByteOrder.BIG_ENDIAN);
        boolean hasEndMarker = header.count() != 0;
        long value = 0;
        long slope = 0;
        while (in.hasRemaining()) {
            short word = in.getShort();
            if (word == 0 && hasEndMarker && !in.hasRemaining()) {
                return;
            } else if (word == Short.MAX_VALUE) {
                value = (long) in.getShort() << 32 | Integer.toUnsignedLong(in.getInt());
                slope = 0;
            } else {
                slope += word;
                value += slope;
            }
            counts.add(value);
        }
    }

    // Spreading the points of a cut file between the header's two times would stretch every retention time.
    private TimeAxis time(String name, List<String> warnings) {
        int size = counts.size();
        double first = header.firstMillis();
        double spread = (header.lastMillis() - first) / Math.max(1, size - 1);
        double interval = header.intervalMillis();
        if (Double.isNaN(interval)) {
            if (endsAbruptly) {
                throw new InputException(
                        "the file is cut short after " + size + " points, and gives no sampling interval");
            }
            return TimeAxis.uniform(first / 60_000, spread / 60_000, size);
        }
        double expected = (header.lastMillis() - first) / interval + 1;
        TimeAxis time = TimeAxis.uniform(first / 60_000, interval / 60_000, size);
        boolean closed = !endsAbruptly && (header.version() == 30 || header.version() == 130);
        if (!closed && (size < expected - SLACK_POINTS || endsAbruptly && size < Math.round(expected))) {
            warnings.add(RunBuilder.cutShort(name, time, Math.round(expected)));
        } else if (!(Math.abs(size - expected) <= SLACK_POINTS)) {
            // The interval is a ratio of two short integers, and so may be rounded.
            if (!(Math.abs(size / expected - 1) < ROUNDING_OF_INTERVAL)) {
                warnings.add("'" + name + "' has " + size + " points where its header implies " + Math.round(expected)
                        + ", so its times are in doubt");
            }
            return spread > 0 ? TimeAxis.uniform(first / 60_000, spread / 60_000, size) : time;
        }
        return time;
    }
}
