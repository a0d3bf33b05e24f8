package org.eluate.report;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Report;
import org.eluate.report.internal.Composer;

/** The blocks of a report. */
public final class Contents {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT);

    private Contents() {}

    /** For reading: with plots, and without the tables and columns that are marked as detail. */
    public static List<Block> forReading(Report report, Outcome outcome) {
        return new Composer(outcome, false).blocks(byline(report, outcome));
    }

    /** For calculating with: every table and column, uncertainties in cells of their own, and no plots. */
    public static List<Block> forCalculating(Report report, Outcome outcome) {
        return new Composer(outcome, true).blocks(byline(report, outcome));
    }

    /** A name for the whole document. */
    public static String title(Report report) {
        int more = report.outcomes().size() - 1;
        return report.outcomes().get(0).result().title() + (more == 0 ? "" : " and " + more + " more");
    }

    private static String byline(Report report, Outcome outcome) {
        List<String> parts = new ArrayList<>(List.of(
                report.laboratory(),
                report.author(),
                DATE.format(report.created()),
                "Eluate " + outcome.provenance().version()));
        parts.removeIf(String::isBlank);
        return String.join("  ·  ", parts);
    }
}
