package org.eluate.driver.lines.internal;

import java.util.Optional;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;
import org.eluate.serial.SerialLine;

/** Cuts the stream into lines, and sends {@code VALVES n}. */
final class LinesDevice implements Device {
    private static final int LONGEST_LINE = 1024;

    private final SerialLine line;
    private final Request request;
    private final LineParser parser;
    private final StringBuilder text = new StringBuilder();
    private boolean joinedMidway;

    LinesDevice(SerialLine line, Request request) throws DeviceException {
        this.line = line;
        this.request = request;
        parser = new LineParser(request);
        // If the board is already talking, the first line may be the tail of a number.
        joinedMidway = line.read().length > 0;
    }

    @Override
    public Optional<Readings> readings() {
        return request.wantsSignal()
                ? Optional.of(new Readings("Detector", request.get(LinesDriver.UNIT), request.rateHz()))
                : Optional.empty();
    }

    @Override
    public void read(Sink sink) throws DeviceException {
        for (byte each : line.read()) {
            if (each == '\n' || each == '\r') {
                String whole = text.toString().strip();
                text.setLength(0);
                if (!joinedMidway && !whole.isEmpty()) {
                    handle(whole, sink);
                }
                joinedMidway = false;
            } else if (text.length() < LONGEST_LINE) {
                text.append((char) (each & 0xFF));
            } else {
                throw new DeviceException(Status.Reason.GARBAGE, "the stream has no line ends; check the speed");
            }
        }
    }

    private void handle(String whole, Sink sink) throws DeviceException {
        if (whole.equalsIgnoreCase("START")) {
            sink.startContact(false);
            sink.startContact(true);
        } else if (request.wantsSignal() && !whole.startsWith("#")) {
            parser.parse(whole, sink);
        }
    }

    @Override
    public void setValves(int on) throws DeviceException {
        line.write("VALVES " + on + "\n");
    }

    @Override
    public void close() {
        line.close();
    }
}
