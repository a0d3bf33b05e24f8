package org.eluate.driver.scpi.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status.Reason;
import org.eluate.serial.Polling;
import org.eluate.serial.Polling.Answer;
import org.eluate.serial.SerialLine;

/** Asks for one reading at a time. */
final class Multimeter implements Device {
    // The whole form is demanded: with no check sum, it is all that shows a lost sign, point or exponent.
    private static final Pattern READING = Pattern.compile("[+-]\\d\\.\\d{4,}E[+-]\\d\\d");
    private static final double OVERLOAD = 9e37;

    private final SerialLine line;
    private final Readings readings;
    private final Duration timeout;
    private final Polling polling;

    Multimeter(SerialLine line, Readings readings, Duration timeout) {
        this.line = line;
        this.readings = readings;
        this.timeout = timeout;
        polling = new Polling(readings.rateHz(), this::ask);
    }

    private Answer ask() throws DeviceException {
        line.discard();
        line.write("READ?\n");
        Optional<String> reply = line.readLine(timeout);
        if (reply.isEmpty()) {
            // Aborts the measurement, whose late answer would be taken for the next.
            line.write("\u0003");
            return Answer.none(Reason.SILENCE, "the meter does not answer READ?");
        } else if (!READING.matcher(reply.get()).matches()) {
            return Answer.none(Reason.GARBAGE, "the meter sent " + SerialLine.excerpt(reply.get()));
        }
        double volts = Double.parseDouble(reply.get());
        return Math.abs(volts) > OVERLOAD
                ? Answer.none(Reason.CLIPPED, "the meter is overloaded; choose a wider range")
                : Answer.of(volts);
    }

    @Override
    public Optional<Readings> readings() {
        return Optional.of(readings);
    }

    @Override
    public void read(Sink sink) throws DeviceException {
        polling.poll(sink);
    }

    @Override
    public void close() {
        line.closeAfter("SYST:LOC\n".getBytes(StandardCharsets.US_ASCII));
    }
}
