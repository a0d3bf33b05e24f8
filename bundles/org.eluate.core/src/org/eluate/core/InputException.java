package org.eluate.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Input that cannot be used. The message is one line for the analyst: {@code source: place: problem}.
 *
 * <p>Code that knows only the problem throws that; callers further out add the place and the source.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String source;
    private final String place;
    private final String problem;

    /** A problem whose place and source are not known here. */
    public InputException(String problem) {
        this("", "", problem);
    }

    /** A problem at a place, such as {@code line 4}, of a source, which is usually a file. Either may be empty. */
    public InputException(String source, String place, String problem) {
        super(Stream.of(source, place, problem)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "))
                .replaceAll("\\s*\\R\\s*", " "));
        this.source = source;
        this.place = place;
        this.problem = problem;
    }

    /** Puts a failure to read or write a file into an analyst's words. */
    public static InputException of(Path file, IOException failure) {
        String problem;
        if (failure instanceof NoSuchFileException) {
            problem = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            problem = "permission denied";
        } else if (failure instanceof FileSystemException system) {
            problem = Objects.toString(system.getReason(), "the file system refused");
        } else {
            problem = Objects.toString(failure.getMessage(), "the file is cut short or cannot be read");
        }
        return new InputException(file.toString(), "", problem).causedBy(failure);
    }

    /** Says how to allow more memory than there was. */
    public static InputException of(OutOfMemoryError shortage) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new InputException("this needs more than the " + megabytes
                        + " MB of memory that Eluate may use; allow more with ELUATE_OPTS=-Xmx"
                        + Math.max(4, megabytes / 512 + 1) + "g")
                .causedBy(shortage);
    }

    /** This problem with its source named, unless it names one already. */
    public InputException in(String knownSource) {
        return source.isEmpty() ? new InputException(knownSource, place, problem).causedBy(this) : this;
    }

    /** This problem with its place named, unless it names a place or a source already. */
    public InputException at(String knownPlace) {
        return place.isEmpty() && source.isEmpty() ? new InputException("", knownPlace, problem).causedBy(this) : this;
    }

    /** Keeps the technical cause for the log. */
    public InputException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    /** The file or other source, or an empty string. */
    public String source() {
        return source;
    }

    /** The place in the source, or an empty string. */
    public String place() {
        return place;
    }

    /** What is wrong, without source and place. */
    public String problem() {
        return problem;
    }
}
