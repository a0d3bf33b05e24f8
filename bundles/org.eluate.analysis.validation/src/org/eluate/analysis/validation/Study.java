package org.eluate.analysis.validation;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Labels;

/**
 * The state of a validation study, attached to its dossier. A study's file is a job of {@link #ANALYSIS} whose input is
 * the jobs of its characteristics; any analysis can be one.
 */
public record Study(List<Entry> entries) {
    /** The id of the analysis that makes the dossier. */
    public static final String ANALYSIS = "validate";

    /** The jobs of the characteristics, in the order of the dossier. */
    public static final Input PLAN =
            Input.other("study", "A study, or the jobs of its characteristics").all();

    /** The name of the method. */
    public static final Setting<String> METHOD = Setting.text("study-title", "Name of the method", "")
            .help("The name of the method, for the title of the dossier.");

    /** How a characteristic, or a whole study, stands. Later ones are worse. */
    public enum Status {
        /** Its figures are given, and no criterion applies to them. */
        REPORTED("no criterion applies"),
        /** Every criterion is met. */
        PASS("pass"),
        /** Every criterion that is not met has a justification. */
        ACCEPTED("accepted with justification"),
        /** It has no data yet, or its data give no result. */
        INCOMPLETE("incomplete"),
        /** A criterion is not met. */
        FAIL("fail");

        private final String words;

        Status(String words) {
            this.words = words;
        }

        /** One word for a checklist. */
        public String word() {
            return this == ACCEPTED ? "justified" : name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /**
     * A check of a characteristic.
     *
     * @param justification why its failure is accepted; empty if it is not
     */
    public record Criterion(Check check, String justification) {
        /** Whether it fails without a justification. */
        public boolean isOpen() {
            return check.verdict() == Verdict.FAIL && justification.isEmpty();
        }
    }

    /**
     * One characteristic.
     *
     * @param name what an {@link ValidationEdits#ACCEPT} edit calls it
     * @param job empty if its file cannot be read
     * @param finding its result in one line, or what kept it from having one
     */
    public record Entry(
            String name,
            Path file,
            Optional<Job> job,
            String title,
            Status status,
            String finding,
            List<Criterion> criteria,
            List<String> warnings) {
        public Entry {
            criteria = List.copyOf(criteria);
            warnings = List.copyOf(warnings);
        }

        /** What the keys of its parts start with in the dossier. */
        public String prefix() {
            return Labels.key(name) + "_";
        }
    }

    public Study {
        entries = List.copyOf(entries);
    }

    /** The worst status of any characteristic; incomplete if no criterion at all applies. */
    public Status status() {
        return entries.stream()
                .map(Entry::status)
                .filter(status -> status != Status.REPORTED)
                .max(Comparator.naturalOrder())
                .orElse(Status.INCOMPLETE);
    }
}
