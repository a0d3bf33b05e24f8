package org.eluate.analysis.uncertainty;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eluate.core.InputException;

/** A mistake in the equations of a model, with the stretch of text that an editor should mark. */
public final class ModelException extends InputException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int start;
    private final int end;

    /** A problem from one character of a line up to another, all counted from 0. */
    public ModelException(int line, int start, int end, String problem) {
        super("model", "line " + (line + 1) + ", column " + (start + 1), problem);
        this.line = line;
        this.start = start;
        this.end = end;
    }

    /** The mistake in a model that caused a failure, if one did. */
    public static Optional<ModelException> behind(Throwable failure) {
        for (@Nullable Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ModelException mistake) {
                return Optional.of(mistake);
            }
        }
        return Optional.empty();
    }

    /** The line, from 0. */
    public int line() {
        return line;
    }

    /** The first character to mark, from 0. */
    public int start() {
        return start;
    }

    /** The character after the last to mark. */
    public int end() {
        return end;
    }
}
