package org.eluate.ui.internal.session;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Job;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.internal.data.Drafts;
import org.eluate.ui.internal.kit.Notices;

/** What it means for work and settings when a session turns to other files. */
final class Replacement {
    private Replacement() {}

    /** Whether a job's edits or drafts are missing from a batch. */
    static boolean losesWork(Job job, Batch after) {
        boolean editsStay = after.jobs().stream().anyMatch(each -> each.edits().containsAll(job.edits()));
        return !editsStay
                || !filesOf(after)
                        .containsAll(filesOf(new Batch(List.of(job), 0)).stream()
                                .filter(Drafts::isDraft)
                                .toList());
    }

    /**
     * An answer about how one file is written, such as its decimal mark, would silently misread the next. So the answers
     * go with the last of the old files, and until then the analyst is told that they hold for the new ones too.
     */
    static Batch withFittingSettings(Batch before, Batch after) {
        Set<Path> old = filesOf(before);
        Settings settings = after.job().settings();
        List<Setting<?>> answered =
                ReadSettings.FOR_TABLES.stream().filter(settings::has).toList();
        if (old.isEmpty() || answered.isEmpty()) {
            return after;
        } else if (Collections.disjoint(old, filesOf(after))) {
            for (Setting<?> setting : answered) {
                settings = settings.withTexts(setting.key(), List.of());
            }
            return after.withSettings(settings);
        } else if (!old.containsAll(filesOf(after))) {
            Notices.show(
                    "The new file is read with the settings under “Reading files”, which were given for the others: "
                            + settings.only(answered) + ".");
        }
        return after;
    }

    private static Set<Path> filesOf(Batch batch) {
        return batch.jobs().stream()
                .flatMap(job -> job.inputs().values().stream())
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }
}
