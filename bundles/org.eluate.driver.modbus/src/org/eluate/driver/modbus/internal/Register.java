package org.eluate.driver.modbus.internal;

import java.nio.ByteBuffer;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status.Reason;
import org.eluate.serial.Polling.Answer;

/**
 * Where a reading is, and what its number means.
 *
 * @param limit the magnitude of the raw number from which it is clipped
 */
record Register(
        int function,
        int address,
        Type type,
        boolean lowWordFirst,
        double scale,
        double offset,
        String unit,
        double limit) {
    enum Type {
        UINT16(1, 0, 0xFFFF),
        INT16(1, Short.MIN_VALUE, Short.MAX_VALUE),
        UINT32(2, 0, 0xFFFFFFFFL),
        INT32(2, Integer.MIN_VALUE, Integer.MAX_VALUE),
        FLOAT32(2, -Float.MAX_VALUE, Float.MAX_VALUE);

        private final int words;
        private final double least;
        private final double most;

        Type(int words, double least, double most) {
            this.words = words;
            this.least = least;
            this.most = most;
        }

        int words() {
            return words;
        }
    }

    /** A channel of a Waveshare 8CH module, whose mode register says what it measures. */
    static Register waveshare(Bus bus, int channel, double topMillivolts) throws DeviceException {
        if (channel > 7) {
            throw new DeviceException(Reason.CONFIGURATION, "the channels of a Waveshare module are registers 0 to 7");
        }
        int mode = bus.readRegisters(Bus.READ_HOLDING, 0x1000 + channel, 1).getShort();
        return switch (mode) {
            case 0, 1 -> unsigned(channel, "mV", topMillivolts);
            case 2, 3 -> unsigned(channel, "µA", 20_000);
            case 4 -> unsigned(channel, "counts", 4095);
            default -> throw new DeviceException(Reason.CONFIGURATION, "the channel is in the unknown mode " + mode);
        };
    }

    private static Register unsigned(int address, String unit, double limit) {
        return new Register(Bus.READ_INPUT, address, Type.UINT16, false, 1, 0, unit, limit);
    }

    Answer read(Bus bus) throws DeviceException {
        double raw = decode(bus.readRegisters(function, address, type.words));
        if (Double.isNaN(raw)) {
            return Answer.none(Reason.DEVICE, "the register holds no number");
        } else if (Math.abs(raw) >= limit || raw >= type.most || raw < 0 && raw <= type.least) {
            return Answer.none(Reason.CLIPPED, "the signal is at the end of the module's range");
        }
        return Answer.of(raw * scale + offset);
    }

    private double decode(ByteBuffer data) {
        int bits = type.words == 1 ? data.getShort() : Integer.rotateLeft(data.getInt(), lowWordFirst ? 16 : 0);
        return switch (type) {
            case UINT16 -> bits & 0xFFFF;
            case INT16, INT32 -> (double) bits;
            case UINT32 -> (double) Integer.toUnsignedLong(bits);
            case FLOAT32 -> Float.intBitsToFloat(bits);
        };
    }
}
