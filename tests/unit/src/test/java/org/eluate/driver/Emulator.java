package org.eluate.driver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;
import org.eluate.core.driver.DeviceException;
import org.eluate.serial.Framing;
import org.eluate.serial.SerialLine;

/** The device's end of a cable. A subclass answers commands, and may stream on a clock of its own. */
public abstract class Emulator implements AutoCloseable {
    private final Cable cable;
    private final SerialLine line;
    private final StringBuilder command = new StringBuilder();
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final AtomicInteger streams = new AtomicInteger();

    protected Emulator(Path folder) throws IOException, DeviceException {
        cable = new Cable(folder, getClass().getSimpleName());
        line = SerialLine.open(cable.devicePort(), Framing.plain(115_200));
        background(this::listen);
    }

    public String port() {
        return cable.hostPort();
    }

    /** The lines of text that the host has sent. */
    public List<String> commands() {
        return commands;
    }

    protected void onByte(int value) {
        if (value == '\r' || value == '\n') {
            String whole = command.toString();
            command.setLength(0);
            commands.add(whole);
            onCommand(whole);
        } else if (value >= ' ') {
            command.append((char) value);
        }
    }

    protected void onCommand(String text) {}

    /** Sends one byte for each character. */
    public synchronized void send(String bytes) {
        try {
            line.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
        } catch (DeviceException e) {
            stopStream();
        }
    }

    /** Sends each tick's bytes when its time has come. */
    protected void stream(double rateHz, LongFunction<String> tick) {
        int own = streams.incrementAndGet();
        long origin = System.nanoTime();
        background(() -> {
            for (long next = 0; streams.get() == own; LockSupport.parkNanos(2_000_000)) {
                synchronized (this) {
                    StringBuilder due = new StringBuilder();
                    while (streams.get() == own && next <= (System.nanoTime() - origin) * rateHz / 1e9) {
                        due.append(tick.apply(next++));
                    }
                    if (!due.isEmpty()) {
                        send(due.toString());
                    }
                }
            }
        });
    }

    public synchronized void stopStream() {
        streams.incrementAndGet();
    }

    private void listen() {
        try {
            while (true) {
                for (byte each : line.read()) {
                    onByte(each & 0xFF);
                }
            }
        } catch (DeviceException e) {
            line.close();
        }
    }

    private static void background(Runnable work) {
        Thread thread = new Thread(work, "emulator");
        thread.setDaemon(true);
        thread.start();
    }

    /** Pulls the cable. */
    @Override
    public void close() {
        streams.incrementAndGet();
        cable.close();
    }
}
