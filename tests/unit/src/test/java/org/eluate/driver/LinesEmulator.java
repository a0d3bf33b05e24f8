package org.eluate.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.LongFunction;
import org.eluate.core.driver.DeviceException;

/** A home-made board that prints lines and obeys {@code VALVES n}. */
public final class LinesEmulator extends Emulator {
    public volatile int valves = -1;

    public LinesEmulator(Path folder) throws IOException, DeviceException {
        super(folder);
    }

    public void print(double rateHz, LongFunction<String> line) {
        stream(rateHz, tick -> line.apply(tick) + "\r\n");
    }

    @Override
    protected void onCommand(String text) {
        valves = Integer.parseInt(text.substring("VALVES ".length()));
    }
}
