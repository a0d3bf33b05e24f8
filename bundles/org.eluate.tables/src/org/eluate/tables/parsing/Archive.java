package org.eluate.tables.parsing;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eluate.core.InputException;

/** A ZIP archive whose members are held to their declared size and checksum, and together to a size limit. */
public final class Archive implements Closeable {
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
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new InputException("the archive lacks '" + name + "'");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) Math.max(0, entry.getSize()));
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new ZipException("its size or checksum is wrong");
            }
            return content;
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
