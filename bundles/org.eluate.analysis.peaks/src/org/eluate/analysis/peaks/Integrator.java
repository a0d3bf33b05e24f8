package org.eluate.analysis.peaks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.peaks.internal.IntegrationSettings;
import org.eluate.analysis.peaks.internal.Pipeline;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.analysis.Context;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.job.Job;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;

/** Integrates a signal as a method says, with the detector that it names. Safe for several threads. */
public final class Integrator {

    /** The id of the analysis that integrates one run. */
    public static final String ANALYSIS = "peaks";

    /** The key of that analysis's input. */
    public static final String RUN = "run";

    /** The manual edits of peaks, for an analysis that integrates to declare among its own. */
    public static final List<EditAction> EDIT_ACTIONS = PeakEdits.ALL;

    private Integrator() {}

    /** The settings of integration and of the installed detectors, for an analysis to declare among its own. */
    public static List<Setting<?>> settings(Extensions installed) {
        return IntegrationSettings.all(installed);
    }

    /**
     * Integrates a signal, which may have gaps and uneven times.
     *
     * @param edits those of this signal; edits of other kinds are passed over
     * @throws InputException if the signal or the settings allow no integration
     */
    public static Integration integrate(
            Signal signal, Settings settings, List<Edit> edits, Extensions extensions, Progress progress) {
        return new Pipeline(settings, extensions, progress).integrate(signal, Optional.empty(), edits);
    }

    /** Of the edits of a job with several runs, the peak edits that name this file or name none. */
    public static List<Edit> editsOf(Path file, List<Edit> edits) {
        return edits.stream()
                .filter(edit -> EDIT_ACTIONS.stream().anyMatch(action -> action.matches(edit)))
                .filter(edit -> isOf(file, edit.arguments().get(PeakEdits.FILE)))
                .toList();
    }

    /** The job that shows one run as the job of a context integrates it, for a link back to a peak. */
    public static Job jobOf(Path file, Context context) {
        return Job.of(ANALYSIS)
                .withFile(RUN, file)
                .withSettings(context.settings())
                .withEdits(editsOf(file, context.job().edits()));
    }

    private static boolean isOf(Path file, String name) {
        String path = "/" + file.normalize().toString().replace('\\', '/');
        String ending = name.replace('\\', '/').replaceFirst("^(\\.{0,2}/)+", "");
        return name.isEmpty() || path.endsWith("/" + ending);
    }
}
