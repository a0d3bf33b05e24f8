package org.eluate.acquisition;

import java.nio.file.Path;
import java.util.List;
import org.eluate.core.report.Outcome;

/**
 * A run that has ended.
 *
 * @param files what was written for it: the run first, then its valve log, job and report. Empty if it could not be
 *     stored.
 * @param outcome the record of the acquisition, then the method's result. Its failures say why a run broke off, or could
 *     not be stored or processed.
 */
public record Acquired(String name, List<Path> files, Outcome outcome) {
    public Acquired {
        files = List.copyOf(files);
    }

    /** How it went, in a few words. */
    public String summary() {
        int warnings = outcome.result().warnings().size();
        if (!outcome.failures().isEmpty()) {
            return outcome.failures().get(0);
        }
        return warnings == 0
                ? "Complete"
                : outcome.result().warnings().get(0) + (warnings > 1 ? " (" + (warnings - 1) + " more)" : "");
    }
}
