package org.eluate.analysis.uncertainty;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.InputException;

/**
 * A mistake in the equations of a model, and where it starts.
 *
 * @param line counted from 0
 * @param column counted from 0
 */
public record ModelMistake(int line, int column, String problem) {
    private static final Pattern MESSAGE = Pattern.compile("model: line (\\d{1,9}), column (\\d{1,9}): (.*)");

    /** The mistake that the message of a failed job tells of, if it tells of one. */
    public static Optional<ModelMistake> in(String message) {
        Matcher parts = MESSAGE.matcher(message);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new ModelMistake(
                Integer.parseInt(parts.group(1)) - 1,
                Integer.parseInt(parts.group(2)) - 1,
                String.valueOf(parts.group(3))));
    }

    /** The failure whose message {@link #in(String)} reads. */
    public InputException failure() {
        return new InputException("model", "line " + (line + 1) + ", column " + (column + 1), problem);
    }
}
