package org.eluate.driver.firmata.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Queue;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;
import org.eluate.core.driver.Status.Reason;
import org.eluate.driver.firmata.internal.Wire.Message;
import org.eluate.serial.SerialLine;

/** Streams one analogue input on the board's clock, watches one pin and drives others. */
final class FirmataDevice implements Device {
    private static final int SAMPLING_INTERVAL = 0x7A;
    private static final int TEXT = 0x71;
    private static final int LONGEST_INTERVAL_MS = 1000;
    private static final long PING_NANOS = 1_000_000_000;
    private static final int UNANSWERED_PINGS = 3;
    private static final Status CLIPPED = new Status(Reason.CLIPPED, "the signal has reached the reference voltage");
    private static final Status DAMAGED = new Status(Reason.GARBAGE, "a message from the board is damaged");

    private final SerialLine line;
    private final Wire wire;
    private final int channel;
    private final int startPin;
    private final int[] valvePins;
    private final double reference;
    private Optional<Readings> readings = Optional.empty();
    private int steps;
    private boolean offGrid = true;
    private long lastPing = System.nanoTime();
    private int pings;

    FirmataDevice(SerialLine line, Request request) throws DeviceException {
        this.line = line;
        wire = new Wire(line);
        channel = request.get(FirmataDriver.CHANNEL);
        startPin = request.start() ? request.get(FirmataDriver.START_PIN) : -1;
        reference = request.get(FirmataDriver.REFERENCE);
        valvePins = request.get(FirmataDriver.VALVE_PINS).stream()
                .limit(request.valves())
                .filter(pin -> pin == Math.rint(pin))
                .mapToInt(Double::intValue)
                .filter(pin -> pin != startPin)
                .distinct()
                .toArray();
        if (valvePins.length < request.valves()) {
            throw new DeviceException(
                    Reason.CONFIGURATION, "each of the " + request.valves() + " valves needs a pin of its own");
        }
        setUp(new Board(wire), request);
    }

    private void setUp(Board board, Request request) throws DeviceException {
        for (int pin : valvePins) {
            board.require(pin, Board.OUTPUT, "a valve");
            wire.send(Wire.PIN_MODE, pin, Board.OUTPUT, Wire.PIN_VALUE, pin, 0);
        }
        if (request.wantsSignal()) {
            int pin = board.pinOfChannel(channel);
            steps = 1 << board.require(pin, Board.ANALOGUE, "the signal");
            int interval = intervalMs(request.rateHz());
            wire.send(Wire.SYSEX, SAMPLING_INTERVAL, interval & 0x7F, interval >> 7, Wire.END);
            wire.send(Wire.PIN_MODE, pin, Board.ANALOGUE, Wire.REPORT_ANALOGUE | channel, 0);
            readings = Optional.of(new Readings("Firmata A" + channel, "V", 1000.0 / interval));
        }
        Board.catchUp(wire);
        if (startPin >= 0) {
            board.require(startPin, Board.PULL_UP, "START");
            wire.send(Wire.PIN_MODE, startPin, Board.PULL_UP, Wire.REPORT_DIGITAL | startPin / 8, 1);
        }
        if (request.wantsSignal()) {
            wire.send(Wire.REPORT_ANALOGUE | channel, 1);
        }
    }

    private static int intervalMs(double rateHz) throws DeviceException {
        if (rateHz > 1000) {
            throw new DeviceException(Reason.CONFIGURATION, "Firmata makes at most 1000 readings a second");
        }
        return (int) Math.min(LONGEST_INTERVAL_MS, Math.round(1000 / rateHz));
    }

    @Override
    public Optional<Readings> readings() {
        return readings;
    }

    @Override
    public void read(Sink sink) throws DeviceException {
        for (Queue<Message> arrived = wire.receive(); !arrived.isEmpty(); ) {
            pings = 0;
            handle(arrived.remove(), sink);
        }
        // Without readings, only asking shows that the board is still there.
        if (readings.isEmpty() && System.nanoTime() - lastPing > PING_NANOS) {
            if (pings++ == UNANSWERED_PINGS) {
                throw new DeviceException(Reason.SILENCE, "the board on " + line.name() + " no longer answers");
            }
            lastPing = System.nanoTime();
            wire.send(Wire.VERSION);
        }
    }

    private void handle(Message message, Sink sink) throws DeviceException {
        if (readings.isPresent() && message.command() == (Wire.ANALOGUE | channel)) {
            sample(message, sink);
        } else if (!message.whole()) {
            sink.lost(DAMAGED);
        } else if (startPin >= 0 && message.command() == (Wire.DIGITAL | startPin / 8)) {
            sink.startContact((message.value() >> startPin % 8 & 1) == 0);
        } else if (message.isSysex(TEXT)) {
            String text = new String(message.data(), StandardCharsets.US_ASCII).substring(1);
            sink.warn("The Firmata board says " + SerialLine.excerpt(text.replace("\0", "")) + ".");
        } else if (message.isSysex(Board.FIRMWARE)) {
            // It names its firmware unasked only on starting, when it has forgotten its set-up.
            throw new DeviceException(Reason.DEVICE, "the board on " + line.name() + " has restarted");
        }
    }

    private void sample(Message message, Sink sink) {
        if (offGrid) {
            // Switching reports on sends one reading at once, between two ticks.
            offGrid = false;
        } else if (!message.whole() || message.value() >= steps) {
            sink.missing(1, DAMAGED);
        } else if (message.value() == steps - 1) {
            sink.missing(1, CLIPPED);
        } else {
            if (message.value() == 0) {
                sink.warn("The signal touches 0 V, under which the board cannot see: raise the detector's offset.");
            }
            sink.reading(message.value() * reference / steps);
        }
    }

    @Override
    public void setValves(int on) throws DeviceException {
        ByteArrayOutputStream commands = new ByteArrayOutputStream();
        // Those that close go first, so that two jets are never open together by accident.
        for (int state = 0; state <= 1; state++) {
            for (int valve = 0; valve < valvePins.length; valve++) {
                if ((on >> valve & 1) == state) {
                    commands.writeBytes(Wire.bytes(Wire.PIN_VALUE, valvePins[valve], state));
                }
            }
        }
        line.write(commands.toByteArray());
    }

    @Override
    public void close() {
        line.closeAfter(Wire.bytes(Wire.REPORT_ANALOGUE | channel, 0));
    }
}
