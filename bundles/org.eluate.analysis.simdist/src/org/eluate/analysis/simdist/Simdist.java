package org.eluate.analysis.simdist;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.job.EditAction;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** The analyses, plots, settings and edits that a view manipulates directly. */
public final class Simdist {
    /** The id of the analysis of a sample. */
    public static final String DISTRIBUTION = "simdist";

    /** The id of the analysis of an n-paraffin run. */
    public static final String CALIBRATE = "simdist-calibrate";

    /** The key of the plot of traces against time, in both. */
    public static final String TRACE_PLOT = "chromatogram";

    /** The key of the plot of temperature against percent off. */
    public static final String CURVE_PLOT = "curves";

    /** The key of the table of paraffins. */
    public static final String CALIBRATION_TABLE = "calibration";

    /** Up to this time the signal is solvent. */
    public static final Setting<OptionalDouble> SOLVENT_END = Setting.optionalNumber("solvent-end", "Solvent ends")
            .unit("min")
            .help("Everything up to this time is solvent.")
            .in("Elution");

    /** The start of elution, if it is set by hand. */
    public static final Setting<OptionalDouble> START = Setting.optionalNumber("elution-start", "Sample starts")
            .unit("min")
            .help("The start of elution, instead of finding it.")
            .in("Elution");

    /** The end of elution, if it is set by hand. */
    public static final Setting<OptionalDouble> END = Setting.optionalNumber("elution-end", "Sample ends")
            .unit("min")
            .help("The end of elution, instead of finding it.")
            .in("Elution");

    /** Where an excluded window starts. */
    public static final Setting<Double> FROM =
            Setting.requiredNumber("from", "From").unit("min");

    /** Where it ends. */
    public static final Setting<Double> TO = Setting.requiredNumber("to", "To").unit("min");

    /** The windows that count as zero. */
    public static final Setting<List<Settings>> EXCLUDED = Setting.rows("exclude-time", "Excluded times", FROM, TO)
            .help("A window that is no part of the sample, such as a late solvent peak.")
            .in("Elution");

    /** The paraffin that an edit is about. */
    public static final Setting<Double> CARBON =
            Setting.requiredNumber("carbon", "Carbon number").atLeast(1).atMost(120);

    /** The time that an edit gives it. */
    public static final Setting<Double> TIME =
            Setting.requiredNumber("time", "Time").unit("min");

    /** Gives a paraffin the peak at a time, or that very time if no peak is there. */
    public static final EditAction ASSIGN = new EditAction("assign", "Assign a paraffin", List.of(CARBON, TIME));

    /** Leaves a paraffin out of the calibration. */
    public static final EditAction DROP = new EditAction("drop", "Leave out a paraffin", List.of(CARBON));

    private Simdist() {}
}
