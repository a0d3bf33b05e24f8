package org.eluate.core.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eluate.core.InputException;

/** Reads the small text files that Eluate writes itself, however an editor saved them again. */
public final class TextFiles {
    private static final int MOST_BYTES = 16 << 20;

    private TextFiles() {}

    public static String read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new InputException("it is larger than " + (MOST_BYTES >> 20) + " MB, too large for a method");
            }
            return decode(Files.readAllBytes(file)).replace("\ufeff", "");
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[1] == 0 || bytes[0] == (byte) 0xff)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        } else if (bytes.length > 1 && (bytes[0] == 0 || bytes[0] == (byte) 0xfe)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
