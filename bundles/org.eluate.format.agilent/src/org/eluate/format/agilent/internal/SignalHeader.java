package org.eluate.format.agilent.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.eluate.core.InputException;
import org.eluate.core.signal.Run;
import org.eluate.tables.parsing.RunBuilder;

/** The header of a ChemStation signal file. Versions from 100 have a long one with UTF-16 text. */
final class SignalHeader {
    /** The text fields, by their offsets in a short and in a long header. */
    enum Text {
        KIND(0x004, 0x15B),
        SAMPLE(0x018, 0x35A),
        OPERATOR(0x094, 0x758),
        DATE(0x0B2, 0x957),
        METHOD(0x0E4, 0xA0E),
        UNIT(0x244, 0x104C),
        DESCRIPTION(0x254, 0x1075),
        SPECTRA_UNIT(0x146, 0xC15);

        private final int inShort;
        private final int inLong;

        Text(int inShort, int inLong) {
            this.inShort = inShort;
            this.inLong = inLong;
        }
    }

    private static final Set<Integer> TRACES = Set.of(8, 30, 81, 130, 179, 181);
    private static final Set<Integer> SPECTRA = Set.of(31, 131);

    private final ByteBuffer bytes;
    private final int version;

    SignalHeader(byte[] content) {
        bytes = ByteBuffer.wrap(content);
        version = versionOf(content);
        if (!TRACES.contains(version) && !SPECTRA.contains(version)) {
            throw new InputException(
                    version < 0
                            ? "it is not a ChemStation signal file"
                            : "ChemStation version " + version
                                    + " is not read; 8, 30, 31, 81, 130, 131, 179 and 181 are");
        }
        if (content.length <= dataStart()) {
            throw new InputException("the file is cut short: it ends before its first point");
        }
    }

    /** The version that a file starts with, or -1. */
    static int versionOf(byte[] start) {
        if (start.length < 4 || start[0] < 1 || start[0] > 3) {
            return -1;
        }
        String digits = new String(start, 1, start[0], StandardCharsets.ISO_8859_1);
        return digits.matches("[0-9]+") ? Integer.parseInt(digits) : -1;
    }

    int version() {
        return version;
    }

    boolean holdsSpectra() {
        return SPECTRA.contains(version);
    }

    /** The bytes after the header. */
    ByteBuffer data(ByteOrder order) {
        return bytes.duplicate().position(dataStart()).order(order);
    }

    private int dataStart() {
        return holdsSpectra() ? offset(0x200, 0x1000) : offset(0x400, 0x1800);
    }

    private int offset(int inShort, int inLong) {
        return version < 100 ? inShort : inLong;
    }

    String text(Text field) {
        int at = offset(field.inShort, field.inLong);
        int length = Math.min((bytes.get(at) & 0xff) * offset(1, 2), dataStart() - at - 1);
        Charset charset = version < 100 ? Charset.forName("windows-1252") : StandardCharsets.UTF_16LE;
        return new String(bytes.array(), at + 1, length, charset)
                .replaceFirst("(?s)\0.*", "")
                .strip();
    }

    /** The count of spectra. In a trace it is mostly something else. */
    int count() {
        return bytes.getInt(0x116);
    }

    double firstMillis() {
        return millis(0x11A);
    }

    double lastMillis() {
        return millis(0x11E);
    }

    private double millis(int at) {
        return version == 81 || version > 170 ? bytes.getFloat(at) : (double) bytes.getInt(at);
    }

    /** The sampling interval; NaN if the header has none. */
    double intervalMillis() {
        int at = offset(0x212, 0x101A);
        double interval = 1000.0 * bytes.getChar(at) / bytes.getChar(at + 2);
        return version == 8 || interval == 0 || Double.isInfinite(interval) ? Double.NaN : interval;
    }

    double intercept() {
        return bytes.getDouble(offset(0x27C, 0x1274));
    }

    /** The value of one count. */
    double scale() {
        double scale = bytes.getDouble(holdsSpectra() ? offset(0x13E, 0xC0D) : offset(0x284, 0x127C));
        if (version != 8 && (scale == 0 || !Double.isFinite(scale))) {
            throw new InputException("the header is damaged: its scale factor is " + scale);
        }
        return scale;
    }

    void describe(RunBuilder run) {
        run.fact(Run.SAMPLE, text(Text.SAMPLE))
                .fact(Run.ACQUIRED, text(Text.DATE))
                .fact(RunBuilder.OPERATOR, text(Text.OPERATOR))
                .fact(RunBuilder.METHOD, text(Text.METHOD));
    }
}
