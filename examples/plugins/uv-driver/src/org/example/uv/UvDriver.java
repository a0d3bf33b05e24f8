package org.example.uv;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.settings.Setting;
import org.eluate.serial.Framing;
import org.eluate.serial.Polling;
import org.eluate.serial.Polling.Answer;
import org.eluate.serial.SerialDriver;
import org.eluate.serial.SerialLine;

/**
 * A driver for an imaginary detector. It answers {@code WL 254} with {@code OK}, and {@code ABS?} with the absorbance in
 * µAU or with {@code OVER}.
 */
public final class UvDriver extends SerialDriver {
    private static final Duration REPLY = Duration.ofSeconds(1);

    private static final Setting<Integer> WAVELENGTH = Setting.integer("example-uv-wavelength", "Wavelength", 254)
            .unit("nm")
            .atLeast(190)
            .atMost(700);

    @Override
    public List<Setting<?>> settings() {
        return List.of(WAVELENGTH);
    }

    @Override
    protected Framing framing(Request request) {
        return Framing.plain(9600);
    }

    @Override
    protected Device connect(SerialLine line, Request request) throws DeviceException {
        int wavelength = request.get(WAVELENGTH);
        if (!query(line, "WL " + wavelength).equals("OK")) {
            throw new DeviceException(Reason.DEVICE, "the detector does not take the wavelength; is it switched on?");
        }
        Readings readings = new Readings("UV " + wavelength + " nm", "mAU", request.rateHz());
        return new Detector(line, readings, new Polling(request.rateHz(), () -> absorbance(line)));
    }

    private static Answer absorbance(SerialLine line) throws DeviceException {
        String reply = query(line, "ABS?");
        if (reply.isEmpty()) {
            return Answer.none(Reason.SILENCE, "the detector does not answer");
        } else if (reply.equals("OVER")) {
            return Answer.none(Reason.CLIPPED, "too little light reaches the photodiode");
        } else if (!reply.matches("-?\\d{1,9}")) {
            return Answer.none(Reason.GARBAGE, "the detector sent " + SerialLine.excerpt(reply));
        }
        return Answer.of(Integer.parseInt(reply) / 1000.0);
    }

    private static String query(SerialLine line, String command) throws DeviceException {
        line.discard();
        line.write(command + "\n");
        return line.readLine(REPLY).orElse("");
    }

    private record Detector(SerialLine line, Readings signal, Polling polling) implements Device {
        @Override
        public Optional<Readings> readings() {
            return Optional.of(signal);
        }

        @Override
        public void read(Sink sink) throws DeviceException {
            polling.poll(sink);
        }

        @Override
        public void close() {
            line.close();
        }
    }
}
