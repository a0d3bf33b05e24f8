package org.eluate.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status.Reason;

/** An open serial port, which no other program can open meanwhile. One thread may read while others write. */
public final class SerialLine implements AutoCloseable {
    // POSIX counts a read's timeout in tenths of a second.
    private static final int WAIT_MS = 100;
    private static final int WRITE_WAIT_MS = 1000;
    private static final int LONGEST_LINE = 1024;
    private static final int LONGEST_EXCERPT = 40;
    private static final long SHUTDOWN_WAIT_NANOS = 5_000_000_000L;
    private static final Set<SerialLine> OPEN = ConcurrentHashMap.newKeySet();

    static {
        // On Ctrl-C the library closes every port, which must wait until the valves have been switched off.
        SerialPort.addShutdownHook(new Thread(SerialLine::awaitAllClosed, "Serial shutdown"));
    }

    private final SerialPort port;
    private final String name;
    private final byte[] buffer = new byte[1 << 14];
    private int next;
    private int end;

    private SerialLine(SerialPort port, String name) {
        this.port = port;
        this.name = name;
    }

    /** The ports that the system lists. Pseudo-terminals are not among them. */
    public static List<String> ports() {
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> port.getSystemPortPath().replace("\\\\.\\", ""))
                .sorted()
                .toList();
    }

    /** Opens a port, and raises DTR where there is such a line. */
    public static SerialLine open(String name, Framing framing) throws DeviceException {
        SerialPort port = find(name);
        if (OPEN.stream().anyMatch(line -> line.port.getSystemPortPath().equals(port.getSystemPortPath()))) {
            throw new DeviceException(Reason.DISCONNECTED, name + " is in use by another run");
        }
        int parity = switch (framing.parity()) {
            case NONE -> SerialPort.NO_PARITY;
            case EVEN -> SerialPort.EVEN_PARITY;
            case ODD -> SerialPort.ODD_PARITY;
        };
        int stopBits = framing.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
        port.setComPortParameters(framing.baud(), framing.dataBits(), stopBits, parity);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, WAIT_MS, WRITE_WAIT_MS);
        if (!port.openPort(0)) {
            throw new DeviceException(Reason.DISCONNECTED, name + " " + whyNotOpen(port.getLastErrorCode()));
        }
        port.setDTR();
        SerialLine line = new SerialLine(port, name);
        OPEN.add(line);
        return line;
    }

    private static SerialPort find(String name) throws DeviceException {
        try {
            // Given a path that is gone, the library would try the same name under /dev, which is another device.
            if (!name.startsWith("/") || Files.exists(Path.of(name))) {
                return SerialPort.getCommPort(name);
            }
        } catch (SerialPortInvalidPortException | InvalidPathException e) {
            throw noSuchPort(name);
        }
        throw noSuchPort(name);
    }

    private static DeviceException noSuchPort(String name) {
        return new DeviceException(Reason.DISCONNECTED, "there is no port " + name + "; is the cable plugged in?");
    }

    private static String whyNotOpen(int errno) {
        return switch (errno) {
            case 11, 16, 35 -> "is in use by another program";
            case 13 -> "may not be opened by this account; on Linux, join the group dialout";
            case 21, 25 -> "is not a serial port";
            default -> "cannot be opened (system error " + errno + "); is another program using it?";
        };
    }

    /** The start of some received text, fit to quote in a status. */
    public static String excerpt(String text) {
        String start = text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
        return "'" + start.replaceAll("[^ -~]", "?") + "'";
    }

    /** The port's name. */
    public String name() {
        return name;
    }

    /** What has arrived, after waiting up to a tenth of a second for the first byte. */
    public byte[] read() throws DeviceException {
        fill();
        byte[] bytes = Arrays.copyOfRange(buffer, next, end);
        next = end;
        return bytes;
    }

    /** Exactly so many bytes, or fewer if the time runs out. */
    public byte[] read(int count, Duration timeout) throws DeviceException {
        long deadline = System.nanoTime() + timeout.toNanos();
        byte[] bytes = new byte[count];
        int size = 0;
        while (size < count && fillBy(deadline)) {
            bytes[size++] = buffer[next++];
        }
        return Arrays.copyOf(bytes, size);
    }

    /** The next line that is not blank, ended by CR or LF, without NULs; empty if none is whole in time. */
    public Optional<String> readLine(Duration timeout) throws DeviceException {
        long deadline = System.nanoTime() + timeout.toNanos();
        StringBuilder text = new StringBuilder();
        for (int count = 0; fillBy(deadline); count++) {
            char letter = (char) (buffer[next++] & 0xFF);
            boolean ended = letter == '\r' || letter == '\n';
            if (ended && !text.toString().isBlank() || count >= LONGEST_LINE) {
                return Optional.of(text.toString().strip());
            } else if (!ended && letter != 0) {
                text.append(letter);
            }
        }
        return Optional.empty();
    }

    /** Drops what has arrived so far, without waiting. Says whether there was anything. */
    public boolean discard() throws DeviceException {
        boolean any = next < end;
        next = end;
        for (int waiting = port.bytesAvailable(); waiting > 0; waiting -= end) {
            any = true;
            if (read().length == 0) {
                break;
            }
        }
        return any;
    }

    /** Drops everything until the device has been quiet for a tenth of a second. Says whether it went quiet in time. */
    public boolean drain(Duration timeout) throws DeviceException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (read().length > 0) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
        }
        return true;
    }

    /** Sends ASCII text. */
    public void write(String text) throws DeviceException {
        write(text.getBytes(StandardCharsets.US_ASCII));
    }

    /** Sends bytes. */
    public synchronized void write(byte[] bytes) throws DeviceException {
        if (port.writeBytes(bytes, bytes.length) != bytes.length) {
            throw gone();
        }
    }

    /** Sends a last command if the device is still there, and closes. */
    public void closeAfter(byte[] farewell) {
        synchronized (this) {
            port.writeBytes(farewell, farewell.length);
        }
        close();
    }

    @Override
    public void close() {
        if (OPEN.contains(this)) {
            // Closing drops what is still on its way, and that may be the command that switches the valves off.
            for (int waited = 0; waited < WRITE_WAIT_MS && port.bytesAwaitingWrite() > 0; waited++) {
                LockSupport.parkNanos(1_000_000);
            }
            LockSupport.parkNanos(WAIT_MS * 500_000L);
            port.closePort();
            OPEN.remove(this);
        }
    }

    // It always looks once more, so that a host which was held up does not blame the device.
    private boolean fillBy(long deadline) throws DeviceException {
        boolean expired;
        do {
            expired = System.nanoTime() - deadline > 0;
            if (next < end || (!expired || port.bytesAvailable() > 0) && fill()) {
                return true;
            }
        } while (!expired);
        return false;
    }

    private boolean fill() throws DeviceException {
        if (next == end) {
            int count = port.readBytes(buffer, buffer.length);
            if (count < 0 || count == 0 && port.bytesAvailable() < 0) {
                throw gone();
            }
            next = 0;
            end = count;
        }
        return next < end;
    }

    private DeviceException gone() {
        return new DeviceException(Reason.DISCONNECTED, name + " has gone; is the cable plugged in?");
    }

    private static void awaitAllClosed() {
        long deadline = System.nanoTime() + SHUTDOWN_WAIT_NANOS;
        while (!OPEN.isEmpty() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(10_000_000);
        }
    }
}
