package org.eluate.acquisition.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.eluate.acquisition.internal.Recording.Cause;
import org.eluate.acquisition.internal.Recording.Header;
import org.eluate.acquisition.internal.Recording.Switch;
import org.eluate.acquisition.internal.Recording.View;
import org.eluate.core.InputException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Status;

/**
 * The stored form of a journal: the line {@code Eluate journal 1}, then frames. A frame is its length, its content and
 * the CRC-32 of that, all big-endian. The first holds the header; each of the others, what was new since the one before.
 * Reading stops at the first frame that is cut short or damaged.
 */
final class JournalFormat {
    static final byte[] MAGIC = "Eluate journal 1\n".getBytes(StandardCharsets.US_ASCII);
    static final String DAMAGED = "The journal is damaged, and what follows the damage is left out.";

    private static final int LONGEST_TEXT = 20_000;

    private JournalFormat() {}

    static byte[] header(Header header) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        text(out, header.points().name());
        text(out, header.points().unit());
        out.writeDouble(header.points().rateHz());
        out.writeDouble(header.startSeconds());
        out.writeInt(header.plannedPoints());
        out.writeDouble(header.periodSeconds());
        out.writeInt(header.phases());
        out.writeDouble(header.toleranceMs());
        out.writeInt(header.metadata().size());
        for (Map.Entry<String, String> entry : header.metadata().entrySet()) {
            text(out, entry.getKey());
            text(out, entry.getValue());
        }
        return frame(bytes.toByteArray());
    }

    static byte[] difference(View before, View now) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(now.size() - before.size());
        for (int i = before.size(); i < now.size(); i++) {
            out.writeDouble(now.values()[i]);
        }
        for (Cause cause : news(before.causes(), now.causes(), out)) {
            out.writeInt(cause.point());
            text(out, cause.why().reason().name());
            text(out, cause.why().detail());
        }
        for (Switch made : news(before.switches(), now.switches(), out)) {
            out.writeLong(made.step());
            out.writeDouble(made.planned());
            out.writeDouble(made.actual());
            out.writeBoolean(made.aimed());
        }
        for (String warning : news(before.warnings(), now.warnings(), out)) {
            text(out, warning);
        }
        out.writeDouble(now.clock().offset());
        out.writeDouble(now.clock().scale());
        out.writeDouble(now.clock().drift());
        return frame(bytes.toByteArray());
    }

    /** Empty if the journal ends before its header does. */
    static Optional<Recording> read(InputStream in) throws IOException {
        byte[] magic = in.readNBytes(MAGIC.length);
        if (!Arrays.equals(magic, 0, magic.length, MAGIC, 0, magic.length)) {
            boolean ours = new String(magic, StandardCharsets.US_ASCII).startsWith("Eluate journal ");
            throw new InputException(ours ? "this journal needs a newer Eluate" : "this is no journal of Eluate's");
        }
        Optional<DataInputStream> first = nextFrame(in);
        if (first.isEmpty()) {
            if (in.read() >= 0) {
                throw new InputException("the journal's header is damaged");
            }
            return Optional.empty();
        }
        Recording recording = new Recording(readHeader(first.get()));
        for (Optional<DataInputStream> frame = nextFrame(in); frame.isPresent(); frame = nextFrame(in)) {
            readDifference(frame.get(), recording);
        }
        if (in.read() >= 0) {
            recording.warn(DAMAGED);
        }
        return Optional.of(recording);
    }

    private static Header readHeader(DataInputStream in) throws IOException {
        Readings points = new Readings(in.readUTF(), in.readUTF(), in.readDouble());
        Map<String, String> metadata = new LinkedHashMap<>();
        Header header = new Header(
                points, in.readDouble(), in.readInt(), in.readDouble(), in.readInt(), in.readDouble(), metadata);
        for (int left = in.readInt(); left > 0; left--) {
            metadata.put(in.readUTF(), in.readUTF());
        }
        return header;
    }

    private static void readDifference(DataInputStream in, Recording recording) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            recording.add(in.readDouble(), Status.OK);
        }
        for (int left = in.readInt(); left > 0; left--) {
            recording.explain(new Cause(in.readInt(), new Status(Status.Reason.valueOf(in.readUTF()), in.readUTF())));
        }
        for (int left = in.readInt(); left > 0; left--) {
            recording.log(new Switch(in.readLong(), in.readDouble(), in.readDouble(), in.readBoolean()));
        }
        for (int left = in.readInt(); left > 0; left--) {
            recording.warn(in.readUTF());
        }
        recording.relate(new Recording.Clock(in.readDouble(), in.readDouble(), in.readDouble()));
    }

    private static <T> List<T> news(List<T> before, List<T> now, DataOutputStream out) throws IOException {
        out.writeInt(now.size() - before.size());
        return now.subList(before.size(), now.size());
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        out.writeUTF(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }

    private static byte[] frame(byte[] content) {
        return ByteBuffer.allocate(content.length + 2 * Integer.BYTES)
                .putInt(content.length)
                .put(content)
                .putInt(crc(content))
                .array();
    }

    private static Optional<DataInputStream> nextFrame(InputStream in) throws IOException {
        try {
            DataInputStream data = new DataInputStream(in);
            // A power cut can leave zeros at the end, which would pass for empty frames.
            byte[] content = data.readNBytes(Math.max(0, data.readInt()));
            boolean sound = data.readInt() == crc(content) && content.length > 0;
            return sound ? Optional.of(new DataInputStream(new ByteArrayInputStream(content))) : Optional.empty();
        } catch (EOFException e) {
            return Optional.empty();
        }
    }

    private static int crc(byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(content);
        return (int) crc.getValue();
    }
}
