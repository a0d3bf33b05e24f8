package org.eluate.acquisition;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;
import org.eluate.project.Project;

/**
 * A run that has ended.
 *
 * @param files what was written for it: the run first, then its valve log, job and report. Empty if it could not be
 *     stored.
 * @param outcome the record of the acquisition, then the method's result. Its failures say why a run broke off, or could
 *     not be stored or processed.
 * @param processed the method's result alone, if there is one
 */
public record Acquired(String name, List<Path> files, Outcome outcome, Optional<Outcome> processed) {
    public Acquired {
        files = List.copyOf(files);
    }

    /**
     * Enters the run in the audit trail of the project that it went into, and saves the method's result there.
     *
     * @throws InputException if the project cannot be changed
     */
    public void enterInto(Project project) {
        files.stream().findFirst().map(Path::toAbsolutePath).ifPresent(project::addRaw);
        processed.ifPresent(
                result -> project.save(Project.nameFor(result.provenance().job()), result, "acquired"));
    }

    /** Whether it has no warning and fails no check. */
    public boolean isClean() {
        return outcome.result().warnings().isEmpty() && outcome.result().verdict() != Verdict.FAIL;
    }

    /** How it went, in a few words. */
    public String summary() {
        int warnings = outcome.result().warnings().size();
        if (!outcome.failures().isEmpty()) {
            return outcome.failures().get(0);
        }
        if (warnings == 0) {
            return outcome.result().parts(Check.class).stream()
                    .filter(check -> check.verdict() == Verdict.FAIL)
                    .findFirst()
                    .map(check -> "Complete, but the check '" + check.label() + "' fails")
                    .orElse("Complete");
        }
        return outcome.result().warnings().get(0) + (warnings > 1 ? " (" + (warnings - 1) + " more)" : "");
    }
}
