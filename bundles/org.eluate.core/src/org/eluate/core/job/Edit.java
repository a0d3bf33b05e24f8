package org.eluate.core.job;

import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;

/**
 * A manual change, kept as data so that it can be undone, audited and replayed. It is written on one line: {@code
 * exclude row=4 reason="air bubble"}.
 *
 * @param action the name of an {@link EditAction} of the analysis
 * @param reason why the analyst made it
 */
public record Edit(String action, Settings arguments, String reason) {
    private static final String REASON = "reason";

    /**
     * Reads the one-line form.
     *
     * @throws InputException if it is malformed
     */
    public static Edit parse(String line) {
        String[] actionAndRest = line.strip().split("\\s+", 2);
        if (actionAndRest[0].isEmpty() || actionAndRest[0].contains("=")) {
            throw new InputException("an edit starts with its action, as in: exclude row=4 reason=\"air bubble\"");
        }
        Settings pairs = Settings.parsePairs(actionAndRest.length == 1 ? "" : actionAndRest[1]);
        return new Edit(actionAndRest[0], pairs.withTexts(REASON, List.of()), String.join(" ", pairs.texts(REASON)));
    }

    /** This edit with another reason. */
    public Edit because(String newReason) {
        return new Edit(action, arguments, newReason);
    }

    /** The one-line form that {@link #parse(String)} reads. */
    @Override
    public String toString() {
        return (action + " " + arguments.withTexts(REASON, List.of(reason))).strip();
    }
}
