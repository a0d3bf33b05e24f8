package org.eluate.driver.scpi.internal;

import java.time.Duration;
import java.util.List;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;
import org.eluate.serial.Framing;
import org.eluate.serial.SerialDriver;
import org.eluate.serial.SerialLine;

/** Sets up a 34401A, or a meter that speaks like it, for DC volts on a fixed range. */
public final class ScpiDriver extends SerialDriver {
    private static final Duration REPLY = Duration.ofSeconds(3);
    private static final String DEVICE_CLEAR = "\u0003";
    private static final int BYTES_A_READING = 17;
    private static final double MAINS_HZ = 60;

    private static final Setting<String> RANGE = Setting.choice("scpi-range", "Range", "1", "0.1", "10", "100", "1000")
            .unit("V")
            .help("The range is fixed, since autoranging would stall on a peak's flank.");
    private static final Setting<String> CYCLES = Setting.choice(
                    "scpi-nplc", "Integration", "1", "0.02", "0.2", "10", "100")
            .unit("mains cycles");
    private static final Setting<Integer> BAUD = Framing.baudSetting("scpi-baud", 9600);
    private static final Setting<Framing.Parity> PARITY = Setting.choice("scpi-parity", "Parity", Framing.Parity.NONE)
            .help("As on the meter: none goes with 8 data bits, even and odd with 7.");

    @Override
    public List<Setting<?>> settings() {
        return List.of(RANGE, CYCLES, BAUD, PARITY);
    }

    @Override
    protected Framing framing(Request request) {
        Framing.Parity parity = request.get(PARITY);
        return new Framing(request.get(BAUD), parity == Framing.Parity.NONE ? 8 : 7, parity, 2);
    }

    @Override
    protected Device connect(SerialLine line, Request request) throws DeviceException {
        double integration = Double.parseDouble(request.get(CYCLES)) / MAINS_HZ;
        double fastest = 1 / (integration + BYTES_A_READING * framing(request).secondsPerByte());
        if (request.rateHz() > fastest) {
            throw new DeviceException(
                    Reason.CONFIGURATION,
                    "at this speed and integration the meter gives at most "
                            + Rounding.significant(2).format(fastest) + " readings a second");
        }
        line.write(DEVICE_CLEAR);
        line.drain(REPLY);
        line.write("SYST:REM\n*RST\n*CLS\n");
        String identity = query(line, "*IDN?");
        String[] fields = identity.split(",");
        if (fields.length < 4) {
            throw new DeviceException(Reason.GARBAGE, "*IDN? was answered " + SerialLine.excerpt(identity));
        }
        for (String command : List.of(
                "FUNC \"VOLT:DC\"",
                "VOLT:DC:RANG " + request.get(RANGE),
                "VOLT:DC:NPLC " + request.get(CYCLES),
                "ZERO:AUTO OFF",
                "INP:IMP:AUTO ON",
                "TRIG:SOUR IMM",
                "SAMP:COUN 1")) {
            configure(line, command);
        }
        Duration timeout = Duration.ofMillis(Math.round(1000 + 1500 * integration));
        return new Multimeter(line, new Readings(fields[1].strip() + " DC", "V", request.rateHz()), timeout);
    }

    // Asking after each command names the one that failed, and keeps the meter's small input buffer from filling.
    private static void configure(SerialLine line, String command) throws DeviceException {
        line.write(command + "\n");
        String error = query(line, "SYST:ERR?");
        if (!error.matches("[+-]?0,.*")) {
            throw new DeviceException(Reason.DEVICE, "the meter refuses " + command + ": " + SerialLine.excerpt(error));
        }
    }

    private static String query(SerialLine line, String query) throws DeviceException {
        line.write(query + "\n");
        return line.readLine(REPLY)
                .orElseThrow(() -> new DeviceException(
                        Reason.SILENCE,
                        line.name() + " does not answer " + query + "; check the null-modem cable, speed and parity"));
    }
}
