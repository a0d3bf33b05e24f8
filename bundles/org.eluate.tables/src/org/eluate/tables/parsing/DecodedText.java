package org.eluate.tables.parsing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;

/**
 * The characters of a text file, without a byte-order mark.
 *
 * @param guessed whether the file is not Unicode and no encoding was set, so that Windows-1252 was assumed
 */
public record DecodedText(String text, boolean guessed) {
    private static final int SAMPLE_BYTES = 512;
    private static final int PIECE_WORDS = 512;
    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

    /** Reads a file in the encoding that it marks, else the one that is set, else the one that fits. */
    public static DecodedText read(Path file, Settings reading) throws IOException {
        return of(ReadLimits.bytes(file), reading);
    }

    /** Decodes bytes as {@link #read} does. */
    public static DecodedText of(byte[] bytes, Settings reading) {
        Optional<Charset> known = marked(bytes).or(() -> chosen(reading)).or(() -> wide(bytes));
        Charset charset = known.orElseGet(() -> isAscii(bytes) ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
        String text = new String(bytes, charset);
        boolean guessed = known.isEmpty()
                && text.indexOf('\ufffd') >= 0
                && !Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        if (guessed) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\ufeff') {
            start++;
        }
        // Old programs close a file with Ctrl-Z or pad it with zeros.
        while (end > start && (text.charAt(end - 1) == 0x1a || text.charAt(end - 1) == 0)) {
            end--;
        }
        return new DecodedText(text.substring(start, end), guessed);
    }

    /** Whether it starts with control characters that no text holds. */
    public boolean isBinary() {
        for (int i = 0; i < Math.min(text.length(), SAMPLE_BYTES); i++) {
            if (text.charAt(i) < '\t') {
                return true;
            }
        }
        return false;
    }

    // Eight bytes at a time. ASCII needs no decoding, which in a command that has just started is slow.
    private static boolean isAscii(byte[] bytes) {
        LongBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer();
        long[] piece = new long[PIECE_WORDS];
        long bits = 0;
        while (words.hasRemaining()) {
            words.get(piece, 0, Math.min(piece.length, words.remaining()));
            for (long word : piece) {
                bits |= word;
            }
        }
        for (int i = bytes.length / Long.BYTES * Long.BYTES; i < bytes.length; i++) {
            bits |= bytes[i];
        }
        return (bits & HIGH_BITS) == 0;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        int mark = 0;
        for (int i = 0; i < 4; i++) {
            mark = mark << 8 | (i < bytes.length ? bytes[i] & 0xff : 1);
        }
        if (mark == 0xfffe0000 || mark == 0x0000feff) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (mark >>> 16 == 0xfffe || mark >>> 16 == 0xfeff) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return mark >>> 8 == 0xefbbbf ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    private static Optional<Charset> chosen(Settings reading) {
        String name = reading.get(ReadSettings.ENCODING);
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            throw new InputException("'" + name + "' is not an encoding such as UTF-8 or windows-1250").causedBy(e);
        }
    }

    private static Optional<Charset> wide(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= length / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
}
