package org.eluate.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eluate.core.InputException;
import org.eluate.core.Progress;

/** Standard output and error, in UTF-8 whatever the locale, with a progress bar when a person is watching. */
public final class Console implements Progress {
    private static final long QUIET_NANOS = 200_000_000;
    private static final int BAR_WIDTH = 24;
    private static final int LONGEST_TASK = 44;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private long lastDrawn = System.nanoTime();
    private boolean barShown;

    public Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    static Console system() {
        return new Console(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("eluate.terminal"));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    /** Text from a file must not be able to steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    public synchronized void print(String lines) {
        clearBar();
        out.print(lines + "\n");
        out.flush();
    }

    public synchronized void error(String line) {
        clearBar();
        err.print("eluate: " + printable(line) + "\n");
        err.flush();
    }

    public void error(InputException failure) {
        error(String.valueOf(failure.getMessage()));
        if (System.getenv("ELUATE_DEBUG") != null) {
            failure.printStackTrace(err);
            err.flush();
        }
    }

    /** Whether output was lost, as to a full disk. */
    boolean outputFailed() {
        return out.checkError();
    }

    @Override
    public synchronized void report(String task, double fraction) {
        if (terminal && System.nanoTime() - lastDrawn > QUIET_NANOS) {
            int filled = (int) Math.round(BAR_WIDTH * Math.max(0, Math.min(1, fraction)));
            String label = printable(task.substring(0, Math.min(task.length(), LONGEST_TASK)));
            err.print("\r\033[K[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + label);
            err.flush();
            lastDrawn = System.nanoTime();
            barShown = true;
        }
    }

    private void clearBar() {
        if (barShown) {
            err.print("\r\033[K");
            err.flush();
            barShown = false;
        }
    }
}
