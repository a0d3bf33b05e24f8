package org.eluate.format.agilent.internal;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.signal.Spectra;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.Doubles;
import org.eluate.tables.parsing.RunBuilder;

/** Decodes a .uv file: a record for each spectrum. */
final class SpectraFile {
    private static final int DIFFERENCES = 67;
    private static final int DOUBLES = 70;
    private static final int RECORD_HEADER_BYTES = 22;
    private static final double STEPS_IN_A_NM = 20;

    /** OpenLab's spectra are this much too large after the header's scale. */
    private static final double OPENLAB_DIVISOR = 1 << 17;

    private record Range(int first, int last, int step) {
        int size() {
            return (last - first) / step + 1;
        }
    }

    private SpectraFile() {}

    static Spectra read(SignalHeader header, String name, List<String> warnings) {
        ByteBuffer in = header.data(ByteOrder.LITTLE_ENDIAN);
        int declared = header.count();
        Doubles minutes = new Doubles();
        Doubles values = new Doubles();
        Range range = new Range(0, 0, 1);
        // A run that was interrupted leaves the count at zero.
        while ((declared == 0 || minutes.size() < declared) && in.remaining() >= RECORD_HEADER_BYTES) {
            int start = in.position();
            int tag = in.getChar();
            int length = in.getChar();
            boolean known = tag == DIFFERENCES || tag == DOUBLES;
            if (known ? length > in.limit() - start : declared == 0) {
                break;
            }
            double time = Integer.toUnsignedLong(in.getInt()) / 60_000.0;
            Range own = new Range(in.getChar(), in.getChar(), in.getChar());
            if (!known || length < RECORD_HEADER_BYTES || own.step == 0 || own.last < own.first) {
                throw damaged(minutes.size());
            } else if (minutes.size() > 0 && !own.equals(range)) {
                throw new InputException(
                        "", "spectrum " + (minutes.size() + 1), "the range of wavelengths changes during the run");
            }
            range = own;
            try {
                ByteBuffer record = in.slice(start + RECORD_HEADER_BYTES, length - RECORD_HEADER_BYTES);
                readSpectrum(record.order(ByteOrder.LITTLE_ENDIAN), tag, range.size(), header.scale(), values);
            } catch (BufferUnderflowException e) {
                throw damaged(minutes.size()).causedBy(e);
            }
            minutes.add(time);
            in.position(start + length);
        }
        TimeAxis time = TimeAxis.of(minutes.toArray());
        if (declared <= 0) {
            warnings.add("'" + name + "' was not closed by the instrument, so its end may be missing");
        } else if (time.size() < declared) {
            warnings.add(RunBuilder.cutShort(name, time, declared));
        }
        return new Spectra(
                name, header.text(SignalHeader.Text.SPECTRA_UNIT), time, wavelengths(range), values.toArray());
    }

    private static void readSpectrum(ByteBuffer record, int tag, int size, double scale, Doubles values) {
        long count = 0;
        for (int i = 0; i < size; i++) {
            if (tag == DOUBLES) {
                values.add(record.getDouble() * scale / OPENLAB_DIVISOR);
            } else {
                short word = record.getShort();
                count = word == Short.MIN_VALUE ? record.getInt() : count + word;
                values.add(count * scale);
            }
        }
    }

    private static double[] wavelengths(Range range) {
        return IntStream.range(0, range.size())
                .mapToDouble(i -> (range.first + i * range.step) / STEPS_IN_A_NM)
                .toArray();
    }

    private static InputException damaged(int index) {
        return new InputException("", "spectrum " + (index + 1), "the record is damaged");
    }
}
