package org.eluate.analysis.validation.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.analysis.validation.internal.worksheet.RowEdits;
import org.eluate.core.job.Edit;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;

/** The failed criteria that a study accepts. A justification lapses when the figure that it was given for changes. */
final class Justifications {
    private final List<Edit> edits;
    private final Set<Edit> unused;

    Justifications(List<Edit> edits) {
        this.edits = edits;
        unused = new LinkedHashSet<>(edits);
    }

    /** The justification of a check; empty if it has none or needs none. */
    String of(String characteristic, Check check) {
        List<String> reasons = new ArrayList<>();
        for (Edit edit : edits) {
            if (check.verdict() == Verdict.FAIL
                    && edit.arguments().get(ValidationEdits.CHARACTERISTIC).equals(characteristic)
                    && edit.arguments().get(ValidationEdits.CHECK).equals(check.key())
                    && RowEdits.isAsRecorded(edit, check.statistic())) {
                unused.remove(edit);
                reasons.add(edit.reason());
            }
        }
        return String.join(" ", reasons);
    }

    List<String> warnings() {
        return unused.stream()
                .map(edit -> "The justification '" + edit.because("")
                        + "' has lapsed: no such check fails, or its figure has changed.")
                .toList();
    }
}
