package org.eluate.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongToIntFunction;
import org.eluate.core.driver.DeviceException;

/** A DI-2008 or DI-2108, which sends packets of 16 bytes. */
public final class DataqEmulator extends Emulator {
    public volatile String model = "2108";
    public volatile LongToIntFunction word = tick -> 0x4000;
    public volatile LongToIntFunction digitalPort = tick -> 0x7F;

    /** Whether to stream on 'start'; if not, the test sends the bytes. */
    public volatile boolean streams = true;

    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    private boolean scansDigital;

    public DataqEmulator(Path folder) throws IOException, DeviceException {
        super(folder);
    }

    @Override
    protected void onCommand(String text) {
        int dividend = model.equals("2008") ? 8000 : 60_000_000;
        String[] words = text.split(" ");
        switch (words[0]) {
            case "stop" -> stopStream();
            case "slist" -> scansDigital = text.equals("slist 1 8");
            case "dec", "srate" -> numbers.put(words[0], Integer.valueOf(words[1]));
            default -> {}
        }
        if (!text.equals("start")) {
            send(text + (text.equals("info 1") ? " " + model : text.equals("info 9") ? " " + dividend : "") + "\r\0");
        } else if (streams) {
            StringBuilder packet = new StringBuilder();
            stream((double) dividend / numbers.get("dec") / numbers.get("srate"), tick -> scan(tick, packet));
        }
    }

    private String scan(long tick, StringBuilder packet) {
        int value = word.applyAsInt(tick);
        packet.append((char) (value & 0xFF)).append((char) (value >> 8 & 0xFF));
        if (scansDigital) {
            packet.append('\0').append((char) digitalPort.applyAsInt(tick));
        }
        String full = packet.length() == 16 ? packet.toString() : "";
        packet.delete(0, full.length());
        return full;
    }
}
