package org.eluate.driver.modbus.internal;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status.Reason;
import org.eluate.serial.Framing;
import org.eluate.serial.SerialLine;

/** Modbus RTU exchanges with one unit. A reply's end is found from its length, since USB adapters distort timing. */
final class Bus {
    static final int READ_HOLDING = 3;
    static final int READ_INPUT = 4;

    private static final int WRITE_COILS = 15;
    private static final int EXCEPTION = 0x80;
    private static final long SHORTEST_PAUSE_NANOS = 1_750_000;
    private static final List<String> EXCEPTIONS = List.of(
            "no such function",
            "no such address",
            "a value that is not allowed",
            "a failure of the device",
            "still working",
            "busy");

    private final SerialLine line;
    private final int unit;
    private final Duration timeout;
    private final long pauseNanos;
    private long lastHeard = System.nanoTime();

    Bus(SerialLine line, Framing framing, int unit, Duration timeout) {
        this.line = line;
        this.unit = unit;
        this.timeout = timeout;
        pauseNanos = Math.max(SHORTEST_PAUSE_NANOS, Math.round(3.5e9 * framing.secondsPerByte()));
    }

    ByteBuffer readRegisters(int function, int address, int count) throws DeviceException {
        byte[] reply = exchange(request(function, address, count), 5 + 2 * count);
        if (reply[2] != 2 * count) {
            throw garbage();
        }
        return ByteBuffer.wrap(reply, 3, 2 * count).slice();
    }

    void writeCoils(int address, int count, int bits) throws DeviceException {
        ByteBuffer request = request(WRITE_COILS, address, count).put((byte) 1).put((byte) bits);
        if (!Arrays.equals(exchange(request, 8), 0, 6, request.array(), 0, 6)) {
            throw garbage();
        }
    }

    private ByteBuffer request(int function, int address, int count) {
        return ByteBuffer.allocate(10)
                .put((byte) unit)
                .put((byte) function)
                .putShort((short) address)
                .putShort((short) count);
    }

    private synchronized byte[] exchange(ByteBuffer request, int replyLength) throws DeviceException {
        int function = request.get(1);
        int crc = crc(request.array(), request.position());
        request.put((byte) crc).put((byte) (crc >> 8));
        LockSupport.parkNanos(lastHeard + pauseNanos - System.nanoTime());
        line.discard();
        line.write(Arrays.copyOf(request.array(), request.position()));
        byte[] head = line.read(2, timeout);
        if (head.length == 0) {
            throw new DeviceException(
                    Reason.SILENCE, "unit " + unit + " does not answer; check its address, speed, parity and wiring");
        }
        boolean refused = head.length == 2 && (head[1] & EXCEPTION) != 0;
        int length = refused ? 5 : replyLength;
        ByteBuffer whole = ByteBuffer.allocate(length).put(head).put(line.read(length - 2, timeout));
        lastHeard = System.nanoTime();
        byte[] reply = whole.array();
        // The check sum of a sound frame, taken over its own check sum too, is zero.
        if (whole.hasRemaining()
                || crc(reply, length) != 0
                || (reply[0] & 0xFF) != unit
                || (reply[1] & 0x7F) != function) {
            throw garbage();
        } else if (refused) {
            int code = reply[2] & 0xFF;
            String meaning = code >= 1 && code <= EXCEPTIONS.size() ? ": " + EXCEPTIONS.get(code - 1) : "";
            throw new DeviceException(Reason.DEVICE, "unit " + unit + " answers with exception " + code + meaning);
        }
        return reply;
    }

    private DeviceException garbage() {
        return new DeviceException(Reason.GARBAGE, "the reply of unit " + unit + " is damaged");
    }

    static int crc(byte[] bytes, int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : crc >> 1 ^ 0xA001;
            }
        }
        return crc;
    }
}
