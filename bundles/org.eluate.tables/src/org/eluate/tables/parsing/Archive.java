package org.eluate.tables.parsing;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eluate.core.InputException;

/** A ZIP archive whose members are held to their declared size and checksum, and together to a size limit. */
public final class Archive implements Closeable {
    private static final int PIECE_BYTES = 1 << 16;

    private final ZipFile zip;

    /** Opens an archive. */
    public Archive(Path file) throws IOException {
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw new InputException("the archive is cut short or damaged").causedBy(e);
        }
        if (zip.stream().mapToDouble(ZipEntry::getSize).map(Math::abs).sum() > ReadLimits.MOST_BYTES) {
            zip.close();
            throw new InputException(
                    "the archive unpacks to more than the limit of " + (ReadLimits.MOST_BYTES >> 20) + " MB");
        }
    }

    /** The names of its members. */
    public List<String> names() {
        return zip.stream().map(ZipEntry::getName).toList();
    }

    /** The content of a member. */
    public byte[] read(String name) throws IOException {
        byte[][] whole = {new byte[0]};
        readInPieces(name, ReadLimits.MOST_BYTES, piece -> whole[0] = piece);
        return whole[0];
    }

    /** Gives a member in pieces that part no tag, a character for each byte, without holding all of it. */
    public void scanXml(String name, Consumer<String> pieces) throws IOException {
        StringBuilder rest = new StringBuilder();
        readInPieces(name, PIECE_BYTES, bytes -> {
            String text = rest + new String(bytes, StandardCharsets.ISO_8859_1);
            int lastTag = text.lastIndexOf('<');
            int end = lastTag < 0 || text.length() - lastTag > PIECE_BYTES ? text.length() : lastTag;
            pieces.accept(text.substring(0, end));
            rest.replace(0, rest.length(), text.substring(end));
        });
        pieces.accept(rest.toString());
    }

    private void readInPieces(String name, int size, Consumer<byte[]> pieces) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new InputException("the archive lacks '" + name + "'");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            CRC32 checksum = new CRC32();
            for (long left = entry.getSize(); left > 0; left -= size) {
                byte[] piece = in.readNBytes((int) Math.min(left, size));
                checksum.update(piece);
                pieces.accept(piece);
            }
            if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new ZipException("its size or checksum is wrong");
            }
        } catch (ZipException | EOFException e) {
            throw new InputException(
                            "",
                            "member '" + name + "'",
                            "it is damaged: " + Objects.toString(e.getMessage(), "it ends early"))
                    .causedBy(e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
