package org.eluate.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.eluate.core.driver.DeviceException;

/** An Uno with StandardFirmata: 14 digital pins, and A0 to A5 on pins 14 to 19. */
public final class FirmataEmulator extends Emulator {
    /** What the reading that is sent at once, off the time grid, says. */
    private static final int OFF_GRID = 777;

    public volatile int counts = 512;
    public volatile int minorVersion = 5;
    public volatile boolean streams = true;
    public volatile int intervalMs = 19;

    private final List<Integer> message = new ArrayList<>();
    private final AtomicInteger reportsBegun = new AtomicInteger();
    private final AtomicInteger outputs = new AtomicInteger();
    private final List<Integer> history = new CopyOnWriteArrayList<>();

    public FirmataEmulator(Path folder) throws IOException, DeviceException {
        super(folder);
    }

    /** Pins 4 to 7, a bit each. */
    public int valves() {
        return outputs.get() >> 4;
    }

    /** Every state that the valves have been in. */
    public List<Integer> history() {
        return history;
    }

    /** How often reports have been switched on, which setting the pin's mode does too. */
    public int reportsBegun() {
        return reportsBegun.get();
    }

    /** Pulls pin 2 to ground, and lets it go. */
    public void pulseStart() {
        send("\u0090\0\0\u0090\4\0");
    }

    public static String analogue(int value) {
        return "\u00E0" + (char) (value & 0x7F) + (char) (value >> 7);
    }

    @Override
    protected void onByte(int value) {
        if (value >= 0x80 && value != 0xF7) {
            message.clear();
        }
        message.add(value);
        int command = message.get(0);
        if (command == 0xF9) {
            send("\u00F9\2" + (char) minorVersion);
        } else if (value == 0xF7) {
            sysex(message.get(1));
        } else if (command == 0xC0 && message.size() == 2) {
            report(value == 1);
        } else if (command == 0xD0 && message.size() == 2) {
            send("\u0090\4\0");
        } else if (command == 0xF4 && message.size() == 3 && value == 2) {
            report(true);
        } else if (command == 0xF5 && message.size() == 3) {
            int pin = 1 << message.get(1);
            outputs.updateAndGet(bits -> value == 1 ? bits | pin : bits & ~pin);
            history.add(valves());
        }
    }

    private void sysex(int kind) {
        String digital = "\0\1\13\1\1\1";
        switch (kind) {
            case 0x69 -> send("\u00F0\u006A" + "\u007F".repeat(14) + "\0\1\2\3\4\5\u00F7");
            case 0x6B ->
                send("\u00F0\u006C\u007F\u007F" + (digital + "\u007F").repeat(12) + (digital + "\2\12\u007F").repeat(6)
                        + "\u00F7");
            case 0x7A -> intervalMs = message.get(2) | message.get(3) << 7;
            default -> {}
        }
    }

    private void report(boolean on) {
        stopStream();
        if (on) {
            send(analogue(OFF_GRID));
            reportsBegun.incrementAndGet();
        }
        if (on && streams) {
            stream(1000.0 / intervalMs, tick -> analogue(counts));
        }
    }
}
