package org.eluate.driver.dataq.internal;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;
import org.eluate.core.driver.Status.Reason;
import org.eluate.serial.SerialLine;

/**
 * Decodes the binary stream. It has no header or checksum, so after a lost byte every word would be nonsense. But the
 * unit sends whole scans: bytes are held back until they end on one, and if they no longer do, they are dropped.
 */
final class DataqDevice implements Device {
    private static final String OVERFLOW = "stop 01";
    private static final long PATIENCE_NANOS = 600_000_000;
    private static final int PATIENCE_READS = 4;
    private static final Status CLIPPED =
            new Status(Reason.CLIPPED, "the signal is at the end of the range; choose a wider range or less gain");

    private final SerialLine line;
    private final Readings readings;
    private final double range;
    private final int startInput;
    private final int scanBytes;

    // One character a byte.
    private final StringBuilder held = new StringBuilder();
    private long heldSince;
    private int heldReads;

    /** The START input is -1 if the digital port is not scanned. */
    DataqDevice(SerialLine line, Readings readings, double range, int startInput) {
        this.line = line;
        this.readings = readings;
        this.range = range;
        this.startInput = startInput;
        scanBytes = startInput < 0 ? 2 : 4;
    }

    @Override
    public Optional<Readings> readings() {
        return Optional.of(readings);
    }

    @Override
    public void read(Sink sink) throws DeviceException {
        byte[] arrived = line.read();
        if (held.isEmpty()) {
            heldSince = System.nanoTime();
            heldReads = 0;
        }
        held.append(new String(arrived, StandardCharsets.ISO_8859_1));
        int notice = startOfNotice();
        if (notice == held.length() && notice % scanBytes == 0) {
            decode(notice, sink);
        } else if (++heldReads > PATIENCE_READS && System.nanoTime() - heldSince > PATIENCE_NANOS) {
            giveUp(notice, arrived.length == 0, sink);
        }
    }

    // The notice could also be data, so it means overflow only when silence follows.
    private void giveUp(int notice, boolean silent, Sink sink) throws DeviceException {
        if (notice % scanBytes != 0) {
            throw new DeviceException(Reason.GARBAGE, "the stream from " + line.name() + " has lost or gained a byte");
        }
        boolean whole = held.indexOf(OVERFLOW, notice) == notice;
        decode(notice, sink);
        if (whole && silent) {
            throw new DeviceException(Reason.OVERFLOW, "the unit's buffer ran over; this computer read too slowly");
        }
    }

    /** Where the held bytes end in the overflow notice or a beginning of it; else their length. */
    private int startOfNotice() {
        int size = held.length();
        for (int from = Math.max(0, size - OVERFLOW.length() - 3); from < size - 1; from++) {
            String tail = held.substring(from);
            if (OVERFLOW.startsWith(tail)
                    || tail.startsWith(OVERFLOW) && tail.trim().equals(OVERFLOW)) {
                return from;
            }
        }
        return size;
    }

    private void decode(int count, Sink sink) {
        for (int at = 0; at < count; at += scanBytes) {
            if (startInput >= 0) {
                sink.startContact((held.charAt(at + 3) >> startInput & 1) == 0);
            }
            short word = (short) (held.charAt(at) | held.charAt(at + 1) << 8);
            if (word == Short.MAX_VALUE || word == Short.MIN_VALUE) {
                sink.missing(1, CLIPPED);
            } else {
                sink.reading(range * word / 32_768);
            }
        }
        held.delete(0, count);
    }

    @Override
    public void close() {
        line.closeAfter("stop\r".getBytes(StandardCharsets.US_ASCII));
    }
}
