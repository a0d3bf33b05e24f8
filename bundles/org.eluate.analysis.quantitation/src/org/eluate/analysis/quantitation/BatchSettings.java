package org.eluate.analysis.quantitation;

import java.util.List;
import org.eluate.analysis.quantitation.internal.ReleaseSettings;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.settings.Setting;

/** The settings and inputs by which a {@link Batch} is controlled and reported. */
public final class BatchSettings {

    /** The validation study or budget that gives the uncertainty of each range. */
    public static final Input UNCERTAINTY =
            Input.other("uncertainty", "Validation or budget (a job)").optional();

    /** The chart of the control sample: a job of the control-chart analysis, or only its table. */
    public static final Input HISTORY =
            Input.other("control-history", "Control chart (a job or its table)").optional();

    /** The key of a failed check, for {@link #ACCEPT}. */
    public static final Setting<String> CHECK = Setting.text("check", "Check", "");

    /** The edit by which an analyst releases what a failed check holds. The check still shows as failed. */
    public static final EditAction ACCEPT = new EditAction("accept", "Accept a failed check", List.of(CHECK));

    /** All the settings, in the order of a form. */
    public static final List<Setting<?>> ALL = List.of(
            ReleaseSettings.TOLERANCE,
            ReleaseSettings.SCOPE,
            ReleaseSettings.DUPLICATE_LIMIT,
            ReleaseSettings.DUPLICATE_RANGES,
            ReleaseSettings.RESULT_UNIT,
            ReleaseSettings.STANDARDS_IN_BUDGET,
            ReleaseSettings.UPPER_LIMIT,
            ReleaseSettings.LOWER_LIMIT,
            ReleaseSettings.LIMIT_UNIT,
            ReleaseSettings.RULE,
            ReleaseSettings.GUARD);

    private BatchSettings() {}
}
