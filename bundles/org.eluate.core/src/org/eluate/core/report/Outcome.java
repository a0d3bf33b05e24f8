package org.eluate.core.report;

import java.util.List;
import org.eluate.core.result.Result;

/**
 * A result with what it was made from.
 *
 * @param failures one line for each input that could not be used; they are among the result's warnings too
 */
public record Outcome(Result result, Provenance provenance, List<String> failures) {
    public Outcome {
        failures = List.copyOf(failures);
    }
}
