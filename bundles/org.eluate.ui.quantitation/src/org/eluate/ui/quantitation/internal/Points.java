package org.eluate.ui.quantitation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.Exclusions;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Settings;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;

/** Excludes the points of a calibration and the rows of results, and takes them back. */
final class Points {
    private Points() {}

    static List<Calibration> curves(Result result) {
        return result.attachment(Calibration.All.class)
                .map(Calibration.All::curves)
                .orElse(List.of());
    }

    /** The calibration that a part with one of some key endings describes. */
    static Optional<Calibration> curveOf(Session session, String key, String... endings) {
        return session.outcome().stream()
                .flatMap(outcome -> curves(outcome.result()).stream())
                .filter(curve -> Stream.of(endings)
                        .anyMatch(ending -> key.equals(curve.axes().prefix() + ending)))
                .findFirst();
    }

    static Tool tool(Session session) {
        return new Tool(
                "Exclude",
                "Click a point to exclude it, or to take it back",
                Tool.Gesture.CLICK,
                at -> toggle(session, at.get(0).row())
                        .ifPresent(entry -> entry.action().run()));
    }

    /** The entry that excludes a row or, if it is excluded, includes it again. */
    static Optional<MenuEntry> toggle(Session session, RowRef row) {
        Optional<Standard> standard = curveOf(session, row.table(), Calibration.STANDARDS)
                .map(curve -> curve.standards().get(row.row()));
        if (standard.isPresent()) {
            return Optional.of(
                    toggle(session, standard.get().identity(), standard.get().row(), "this point"));
        } else if (!row.table().equals(Batch.RESULTS)) {
            return Optional.empty();
        }
        return session.outcome()
                .flatMap(outcome -> outcome.result().attachment(Batch.Review.class))
                .map(review -> review.samples().get(row.row()))
                .map(sample -> toggle(session, sample.identity(), sample.row(), "this measurement"));
    }

    private static MenuEntry toggle(Session session, Settings identity, int row, String noun) {
        Job job = session.job();
        // An exclusion typed by hand may name a run of a sequence by its row.
        Settings names = identity.has(Exclusions.FILE) ? identity.with(Exclusions.ROW, row) : identity;
        List<Edit> others = job.edits().stream()
                .filter(edit -> !Exclusions.excludes(edit, names))
                .toList();
        return others.size() < job.edits().size()
                ? new MenuEntry(
                        "Include " + noun + " again", () -> session.change("Include " + noun, job.withEdits(others)))
                : new MenuEntry("Exclude " + noun + "…", () -> session.edit(Exclusions.EXCLUDE.with(identity)));
    }
}
