package org.eluate.acquisition.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A journal's file, locked so that nobody recovers a run that is still being recorded. */
final class JournalFile implements AutoCloseable {
    static final String ENDING = ".journal";

    // POSIX drops a process's lock when it closes any handle of the file, so this process must not even look.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;

    private JournalFile(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    static Path of(Path run) {
        return run.resolveSibling(run.getFileName() + ENDING);
    }

    /** Empty if a live run holds it. */
    static Optional<JournalFile> lock(Path file, StandardOpenOption how) throws IOException {
        Path path = file.toAbsolutePath().getParent().toRealPath().resolve(file.getFileName());
        if (!HELD.add(path)) {
            return Optional.empty();
        }
        try {
            JournalFile journal = new JournalFile(path, FileChannel.open(path, how, StandardOpenOption.WRITE));
            if (journal.tryLock()) {
                return Optional.of(journal);
            }
            journal.close();
            return Optional.empty();
        } catch (IOException e) {
            HELD.remove(path);
            throw e;
        }
    }

    private boolean tryLock() {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            // Some network drives have no locks, and a run is better recorded there than not at all.
            return true;
        }
    }

    InputStream read() {
        return new BufferedInputStream(Channels.newInputStream(channel), 1 << 16);
    }

    /** Returns once the bytes are on the disk itself. */
    void append(byte[] bytes) throws IOException {
        for (ByteBuffer left = ByteBuffer.wrap(bytes); left.hasRemaining(); ) {
            channel.write(left);
        }
        channel.force(false);
    }

    /** Makes the folder's entries, of the journal or of the run that replaces it, survive a power cut. */
    void forceFolder() {
        try (FileChannel folder = FileChannel.open(path.getParent())) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder; its file system logs the entries itself.
        }
    }

    void delete() throws IOException {
        forceFolder();
        Files.deleteIfExists(path);
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(path);
        }
    }
}
