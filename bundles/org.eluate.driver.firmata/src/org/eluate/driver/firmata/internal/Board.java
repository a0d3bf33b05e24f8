package org.eluate.driver.firmata.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status.Reason;
import org.eluate.driver.firmata.internal.Wire.Message;

/** What a board says of itself. */
final class Board {
    static final int OUTPUT = 1;
    static final int ANALOGUE = 2;
    static final int PULL_UP = 11;
    static final int FIRMWARE = 0x79;

    private static final int MAPPING_QUERY = 0x69;
    private static final int MAPPING = 0x6A;
    private static final int CAPABILITY_QUERY = 0x6B;
    private static final int CAPABILITIES = 0x6C;
    private static final int END_OF_PIN = 0x7F;

    // Opening the port resets an Uno, which then takes several seconds to start.
    private static final int GREETINGS = 8;
    private static final Duration GREETING = Duration.ofSeconds(1);
    private static final Duration REPLY = Duration.ofSeconds(3);

    private final Message version;
    private final byte[] channels;
    private final List<Map<Integer, Integer>> bitsByMode = new ArrayList<>();

    Board(Wire wire) throws DeviceException {
        version = greet(wire);
        channels = query(wire, MAPPING_QUERY, MAPPING);
        byte[] pairs = query(wire, CAPABILITY_QUERY, CAPABILITIES);
        Map<Integer, Integer> modes = new HashMap<>();
        for (int i = 0; i < pairs.length; i++) {
            if (pairs[i] == END_OF_PIN) {
                bitsByMode.add(modes);
                modes = new HashMap<>();
            } else if (i + 1 < pairs.length) {
                modes.put((int) pairs[i], (int) pairs[++i]);
            }
        }
    }

    private static Message greet(Wire wire) throws DeviceException {
        for (int attempt = 0; attempt < GREETINGS; attempt++) {
            wire.send(Wire.VERSION);
            Optional<Message> version = wire.await(message -> message.command() == Wire.VERSION, GREETING);
            if (version.isPresent()) {
                return version.get();
            }
        }
        throw new DeviceException(Reason.SILENCE, "no Firmata board answers; load StandardFirmata and check the speed");
    }

    private static byte[] query(Wire wire, int question, int answer) throws DeviceException {
        wire.send(Wire.SYSEX, question, Wire.END);
        byte[] data = wire.await(message -> message.isSysex(answer), REPLY)
                .orElseThrow(() -> new DeviceException(Reason.SILENCE, "the board does not describe its pins"))
                .data();
        return Arrays.copyOfRange(data, 1, data.length);
    }

    /** Returns once the board has dealt with everything sent so far, and drops what it sent meanwhile. */
    static void catchUp(Wire wire) throws DeviceException {
        query(wire, MAPPING_QUERY, MAPPING);
    }

    int pinOfChannel(int channel) throws DeviceException {
        return IntStream.range(0, channels.length)
                .filter(pin -> channels[pin] == channel)
                .findFirst()
                .orElseThrow(() -> new DeviceException(Reason.CONFIGURATION, "the board has no input A" + channel));
    }

    /** The resolution of a pin in a mode that it must have. */
    int require(int pin, int mode, String purpose) throws DeviceException {
        if (mode != ANALOGUE && version.data()[0] * 128 + version.data()[1] < 2 * 128 + 5) {
            throw new DeviceException(Reason.CONFIGURATION, purpose + " needs Firmata 2.5 or later on the board");
        }
        int bits = pin < bitsByMode.size() ? bitsByMode.get(pin).getOrDefault(mode, 0) : 0;
        if (bits == 0) {
            throw new DeviceException(Reason.CONFIGURATION, "pin " + pin + " of the board cannot serve for " + purpose);
        }
        return bits;
    }
}
