package org.eluate.format.shimadzu.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.eluate.core.InputException;
import org.eluate.tables.parsing.ReadLimits;

/** The streams of a compound file, read with POI, whose many kinds of failure all mean a damaged file. */
final class CompoundFile implements Closeable {
    private final long size;
    private final FileChannel channel;
    private final POIFSFileSystem system;

    CompoundFile(Path file) throws IOException {
        size = Files.size(file);
        channel = FileChannel.open(file);
        try {
            system = new POIFSFileSystem(channel, true);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            channel.close();
            throw damaged(e);
        }
    }

    /** The names in a folder of the root, or in the root for an empty name; none if there is no such folder. */
    List<String> names(String folder) throws IOException {
        return folder(folder).stream()
                .flatMap(entry -> entry.getEntryNames().stream())
                .sorted()
                .toList();
    }

    /** A stream, little-endian; empty if it is absent. */
    ByteBuffer stream(String folder, String name) throws IOException {
        Optional<DirectoryEntry> parent = folder(folder).filter(entry -> entry.hasEntry(name));
        if (parent.isEmpty() || !(parent.get().getEntry(name) instanceof DocumentEntry entry)) {
            return ByteBuffer.allocate(0);
        } else if (entry.getSize() < 0 || entry.getSize() > Math.min(size, ReadLimits.MOST_BYTES)) {
            throw new InputException(
                    "", name, "the stream is declared longer than the file; the file is cut short or damaged");
        }
        try (DocumentInputStream in = new DocumentInputStream(entry)) {
            byte[] content = new byte[entry.getSize()];
            in.readFully(content);
            return ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private Optional<DirectoryEntry> folder(String name) throws IOException {
        DirectoryEntry root = system.getRoot();
        if (name.isEmpty()) {
            return Optional.of(root);
        }
        return root.hasEntry(name) && root.getEntry(name) instanceof DirectoryEntry found
                ? Optional.of(found)
                : Optional.empty();
    }

    private static InputException damaged(Throwable cause) {
        return new InputException("the compound file is cut short or damaged").causedBy(cause);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            system.close();
        }
    }
}
