package org.eluate.driver.firmata.internal;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Predicate;
import org.eluate.core.driver.DeviceException;
import org.eluate.serial.SerialLine;

/** Firmata's framing: a byte with its top bit set starts a message, and every other byte carries seven bits. */
final class Wire {
    static final int DIGITAL = 0x90;
    static final int REPORT_ANALOGUE = 0xC0;
    static final int REPORT_DIGITAL = 0xD0;
    static final int ANALOGUE = 0xE0;
    static final int SYSEX = 0xF0;
    static final int PIN_MODE = 0xF4;
    static final int PIN_VALUE = 0xF5;
    static final int END = 0xF7;
    static final int VERSION = 0xF9;

    private static final int STRAY = 0;
    private static final int LONGEST = 4096;

    /** One message, or with {@code whole} false, the remains of one. */
    record Message(int command, byte[] data, boolean whole) {
        int value() {
            return data[0] | data[1] << 7;
        }

        boolean isSysex(int kind) {
            return whole && command == SYSEX && data.length > 0 && data[0] == kind;
        }
    }

    private final SerialLine line;
    private final Queue<Message> messages = new ArrayDeque<>();
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private int command = STRAY;

    Wire(SerialLine line) {
        this.line = line;
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    void send(int... values) throws DeviceException {
        line.write(bytes(values));
    }

    /** The messages that have not been taken out yet; if there are none, after a brief wait for more. */
    Queue<Message> receive() throws DeviceException {
        if (messages.isEmpty()) {
            for (byte each : line.read()) {
                accept(each & 0xFF);
            }
        }
        return messages;
    }

    /** Skips to the first message of some kind. */
    Optional<Message> await(Predicate<Message> wanted, Duration timeout) throws DeviceException {
        long deadline = System.nanoTime() + timeout.toNanos();
        do {
            for (Queue<Message> arrived = receive(); !arrived.isEmpty(); ) {
                Message message = arrived.remove();
                if (message.whole() && wanted.test(message)) {
                    return Optional.of(message);
                }
            }
        } while (System.nanoTime() - deadline < 0);
        return Optional.empty();
    }

    private void accept(int value) {
        if (value == END && command == SYSEX) {
            finish(true);
        } else if (value >= 0x80) {
            if (command != STRAY || data.size() > 0) {
                finish(false);
            }
            command = value;
        } else {
            data.write(value);
            boolean hasTwoBytes = command == VERSION || (command & 0xF0) == ANALOGUE || (command & 0xF0) == DIGITAL;
            if (hasTwoBytes && data.size() == 2 || data.size() > LONGEST) {
                finish(hasTwoBytes);
            }
        }
    }

    private void finish(boolean whole) {
        messages.add(new Message(command, data.toByteArray(), whole));
        data.reset();
        command = STRAY;
    }
}
