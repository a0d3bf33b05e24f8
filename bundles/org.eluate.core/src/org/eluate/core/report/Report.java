package org.eluate.core.report;

import java.time.ZonedDateTime;
import java.util.List;

/**
 * The content of one document.
 *
 * @param laboratory its name, or an empty string
 * @param author who made the document
 * @param outcomes one or more, each starting a page
 */
public record Report(String laboratory, String author, ZonedDateTime created, List<Outcome> outcomes) {
    public Report {
        outcomes = List.copyOf(outcomes);
    }
}
