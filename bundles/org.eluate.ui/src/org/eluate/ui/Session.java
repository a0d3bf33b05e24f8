package org.eluate.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.plot.RowRef;
import org.eluate.core.report.Outcome;
import org.eluate.core.settings.Setting;

/**
 * The work in one perspective: a job, its outcome, the selection and the history. A change recalculates at once in the
 * background. Use it on the UI thread only. Not for plug-ins to implement.
 */
public interface Session {
    /** The job that is shown. In a batch it is the job of one file. It may still lack inputs. */
    Job job();

    /** The outcome of {@link #job()}; empty while it is calculated and if it failed. It is never out of date. */
    Optional<Outcome> outcome();

    /** The outcomes of all files of a batch that are ready, in the order of the files. */
    List<Outcome> outcomes();

    /** The job file that the job was opened from or last saved to. */
    Optional<Path> file();

    /** Whether a calculation is running. */
    boolean isBusy();

    /** Why the calculation failed, or an empty string. */
    String problem();

    /**
     * Replaces the job, as one step that can be undone. Every file of a batch gets its settings; its edits stay with
     * the file that is shown. Several files for an input that takes each by itself start a new batch.
     *
     * @param label completes "Undo …"
     */
    void change(String label, Job job);

    /** Changes one setting. */
    default <@NonNull T> void set(Setting<T> setting, T value) {
        change(setting.label(), job().withSettings(job().settings().with(setting, value)));
    }

    /** Adds manual edits as one step, asking once for the reason if they have none. False if the analyst declines. */
    boolean edit(Edit... edits);

    /** The row that is selected in tables and plots; {@link RowRef#NONE} if there is none. */
    RowRef selection();

    /** Selects a row in every table and plot. */
    void select(RowRef row);

    /** Takes back the last change, if there is one. */
    void undo();

    /** Repeats the last change that was undone, if there is one. */
    void redo();

    /** Discards the job and its history without asking. */
    void clear();
}
