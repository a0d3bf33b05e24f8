package org.eluate.serial;

import org.eluate.core.settings.Setting;

/** How bytes go over the wire. */
public record Framing(int baud, int dataBits, Parity parity, int stopBits) {
    /** The check bit of each byte. */
    public enum Parity {
        /** No such bit. */
        NONE,
        /** It makes the count of ones even. */
        EVEN,
        /** It makes the count of ones odd. */
        ODD
    }

    /** Eight data bits, no parity and one stop bit. */
    public static Framing plain(int baud) {
        return new Framing(baud, 8, Parity.NONE, 1);
    }

    /** The declaration of a driver's setting for the speed. */
    public static Setting<Integer> baudSetting(String key, int byDefault) {
        return Setting.integer(key, "Speed", byDefault).unit("baud").atLeast(50).atMost(12_000_000);
    }

    /** How long one byte takes. */
    public double secondsPerByte() {
        return (1.0 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits) / baud;
    }
}
