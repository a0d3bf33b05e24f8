package org.eluate.acquisition.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eluate.core.InputException;
import org.eluate.core.driver.Status;

/** Copies a recording to the disk five times a second, on its own thread, so that a slow disk delays no reading. */
final class Journal {
    private static final long INTERVAL_NANOS = 200_000_000;
    private static final Duration FINISHING = Duration.ofSeconds(30);

    private final Path path;
    private final Recording recording;
    private final Thread thread = Threads.daemon("Eluate journal", this::run);
    private volatile Optional<JournalFile> file = Optional.empty();
    private volatile Status status = Status.OK;
    private volatile boolean ended;

    Journal(Path run, Recording recording) {
        this.path = JournalFile.of(run);
        this.recording = recording;
        thread.start();
    }

    Status status() {
        return status;
    }

    private void run() {
        try {
            JournalFile open = JournalFile.lock(path, StandardOpenOption.CREATE_NEW)
                    .orElseThrow(() -> new IOException("another run is using it"));
            file = Optional.of(open);
            open.append(JournalFormat.MAGIC);
            open.append(JournalFormat.header(recording.header()));
            open.forceFolder();
            Recording.View written = new Recording(recording.header()).view();
            for (boolean last = false; !last; ) {
                long next = System.nanoTime() + INTERVAL_NANOS;
                last = ended;
                Recording.View now = recording.view();
                open.append(JournalFormat.difference(written, now));
                written = now;
                LockSupport.parkNanos(ended ? 0 : next - System.nanoTime());
            }
        } catch (IOException e) {
            status = new Status(
                    Status.Reason.DISK,
                    "the run cannot be written: " + InputException.of(path, e).problem());
        }
    }

    /** Writes the rest. */
    void finish() {
        ended = true;
        LockSupport.unpark(thread);
        Threads.join(thread, FINISHING);
    }

    /** Lets go of the file, which stays for recovery unless its run is safe elsewhere. */
    void release(boolean runIsStored) {
        if (file.isPresent()) {
            try (JournalFile open = file.get()) {
                if (runIsStored) {
                    open.delete();
                }
            } catch (IOException e) {
                // A journal that stays is recovered as a second copy, which loses nothing.
            }
        }
    }
}
