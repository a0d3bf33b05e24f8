package org.eluate.format.andi.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.tables.parsing.DecodedText;

/** The types of classic netCDF, in the order of their codes from 1. */
enum NetcdfType {
    BYTE(1),
    CHAR(1),
    SHORT(2),
    INT(4),
    FLOAT(4),
    DOUBLE(8);

    private final int bytes;

    NetcdfType(int bytes) {
        this.bytes = bytes;
    }

    static NetcdfType of(int code) {
        if (code < 1 || code > values().length) {
            throw new InputException("the netCDF header is damaged: there is no type " + code);
        }
        return values()[code - 1];
    }

    /** A length rounded up to the four bytes that netCDF aligns to. */
    static long padded(long length) {
        return length + 3 & ~3L;
    }

    /** Text that ends at its first NUL, in UTF-8 if it is valid as that and else in Windows-1252. */
    static String text(byte[] bytes, int start, int length) {
        int end = start;
        while (end < start + length && bytes[end] != 0) {
            end++;
        }
        return DecodedText.of(Arrays.copyOfRange(bytes, start, end), Settings.DEFAULTS)
                .text()
                .strip();
    }

    int code() {
        return ordinal() + 1;
    }

    int bytes() {
        return bytes;
    }

    double read(ByteBuffer in) {
        return switch (this) {
            case BYTE, CHAR -> in.get();
            case SHORT -> in.getShort();
            case INT -> in.getInt();
            case FLOAT -> in.getFloat();
            case DOUBLE -> in.getDouble();
        };
    }
}
