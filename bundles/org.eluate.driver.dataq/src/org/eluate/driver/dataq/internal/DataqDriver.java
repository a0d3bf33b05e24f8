package org.eluate.driver.dataq.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.settings.Setting;
import org.eluate.serial.Framing;
import org.eluate.serial.SerialDriver;
import org.eluate.serial.SerialLine;

/** Sets up a DATAQ digitiser, waiting for the echo of each command. */
public final class DataqDriver extends SerialDriver {
    private static final Duration ECHO = Duration.ofSeconds(2);
    private static final int DIGITAL_PORT = 8;

    private static final Setting<Integer> CHANNEL = Setting.integer("dataq-channel", "Analogue input", 1)
            .atLeast(1)
            .atMost(8)
            .help("The analogue input, counted from 1 as on the case.");
    private static final Setting<String> RANGE = Setting.choice(
                    "dataq-range",
                    "Range (±)",
                    "10",
                    "50",
                    "25",
                    "5",
                    "2.5",
                    "1",
                    "0.5",
                    "0.25",
                    "0.1",
                    "0.05",
                    "0.025",
                    "0.01")
            .unit("V")
            .help("The full scale. The DI-2108 has only 10 V.");
    private static final Setting<Integer> START_INPUT = Setting.integer("dataq-start-input", "START on input D", 0)
            .atLeast(0)
            .atMost(6)
            .help("The digital input that the START contact pulls to ground.");

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.SIGNAL, Ability.START);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CHANNEL, RANGE, START_INPUT);
    }

    @Override
    protected Framing framing(Request request) {
        return Framing.plain(115_200);
    }

    @Override
    protected Device connect(SerialLine line, Request request) throws DeviceException {
        line.write("stop\r");
        if (!line.drain(ECHO)) {
            throw new DeviceException(Reason.GARBAGE, line.name() + " keeps sending after 'stop'; is it a DATAQ unit?");
        }
        Model model = Model.named(command(line, "info 1"));
        double range = Double.parseDouble(request.get(RANGE));
        int channel = request.get(CHANNEL);
        int word = model.rangeCode(range) << 8 | channel - 1;
        command(line, "encode 0");
        command(line, "slist 0 " + word);
        if (request.start()) {
            command(line, "slist 1 " + DIGITAL_PORT);
        }
        command(line, "filter * 1");
        Model.Rate rate = model.rate(dividend(line), request.rateHz());
        command(line, "dec " + rate.decimation());
        command(line, "srate " + rate.divisor());
        command(line, "ps 0");
        line.drain(ECHO);
        line.write("start\r");
        Readings readings = new Readings(model.label() + " input " + channel, "V", rate.hertz());
        return new DataqDevice(line, readings, range, request.start() ? request.get(START_INPUT) : -1);
    }

    private static double dividend(SerialLine line) throws DeviceException {
        String answer = command(line, "info 9");
        if (!answer.matches("[1-9]\\d{0,9}")) {
            throw new DeviceException(Reason.GARBAGE, "the rate dividend is " + SerialLine.excerpt(answer));
        }
        return Double.parseDouble(answer);
    }

    /** Returns what follows the echo. */
    private static String command(SerialLine line, String command) throws DeviceException {
        line.write(command + "\r");
        Optional<String> reply = line.readLine(ECHO);
        if (reply.isPresent() && reply.get().endsWith("stop")) {
            reply = line.readLine(ECHO);
        }
        String echo = reply.orElseThrow(() -> new DeviceException(
                Reason.SILENCE,
                line.name() + " does not answer '" + command + "'; the unit must blink yellow (serial mode)"));
        if (!echo.startsWith(command)) {
            throw new DeviceException(Reason.GARBAGE, "'" + command + "' was answered " + SerialLine.excerpt(echo));
        }
        return echo.substring(command.length()).strip();
    }
}
