package org.eluate.project.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eluate.core.InputException;

/** The right to change a project. The operating system holds it, so a killed process leaves no stale lock. */
public final class WriterLock {
    private static final String TAKEN = "it is open in another window or command";

    // Closing any channel on a file drops this process's lock on it, so a held file must not be opened twice.
    private static final Map<Path, FileChannel> HELD = new HashMap<>();

    private @Nullable Path file;
    private volatile String refusal;

    private WriterLock(@Nullable Path file, String refusal) {
        this.file = file;
        this.refusal = refusal;
    }

    public static WriterLock refused(String reason) {
        return new WriterLock(null, reason);
    }

    public static WriterLock acquire(Path folder) {
        synchronized (HELD) {
            try {
                Path file = folder.toRealPath().resolve(".lock");
                if (HELD.containsKey(file)) {
                    return refused(TAKEN);
                }
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (channel.tryLock() == null) {
                    channel.close();
                    return refused(TAKEN);
                }
                HELD.put(file, channel);
                return new WriterLock(file, "");
            } catch (IOException e) {
                return refused("its folder cannot be written ("
                        + InputException.of(folder, e).problem() + ")");
            }
        }
    }

    public String refusal() {
        return refusal;
    }

    public void release() {
        synchronized (HELD) {
            Path held = file;
            FileChannel channel = held == null ? null : HELD.remove(held);
            file = null;
            if (held != null && channel != null) {
                refusal = "it is closed";
                try {
                    channel.close();
                } catch (IOException e) {
                    throw InputException.of(held, e);
                }
            }
        }
    }
}
