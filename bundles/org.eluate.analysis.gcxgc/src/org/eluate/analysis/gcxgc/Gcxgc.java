package org.eluate.analysis.gcxgc;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.job.EditAction;
import org.eluate.core.settings.Setting;

/**
 * The names by which a job asks for the GC×GC analysis. Those of its template are in {@link Template}, those of its
 * pictures in {@link Look}. Its result has a {@link Scene} attached.
 */
public final class Gcxgc {
    private static final String FOLDING = "Folding";

    /** The id of the analysis. */
    public static final String ID = "gcxgc";

    /** The key of the table of peaks. */
    public static final String PEAKS = "peaks";

    /** The key of the table with a row for each of {@link Template#PEAKS}. */
    public static final String NAMED = "template";

    /** The key of the table of groups. */
    public static final String GROUPS = "groups";

    /** The seconds from the start of a modulation to the lower edge of the image. */
    public static final Setting<Double> PHASE = Setting.number("phase", "Phase", 0)
            .unit("s")
            .atLeast(-600)
            .atMost(600)
            .help("Moves the lower edge of the image to this time after the start of each modulation.")
            .in(FOLDING);

    /** The first-dimension time of a peak, as an argument of an edit or a field of a template's row. */
    public static final Setting<Double> RT1 =
            Setting.requiredNumber("rt1", "¹tR").unit("min");

    /** The second-dimension time of a peak, as an argument of an edit or a field of a template's row. */
    public static final Setting<Double> RT2 =
            Setting.requiredNumber("rt2", "²tR").unit("s");

    /** The first-dimension time of the second peak of {@link #MERGE}. */
    public static final Setting<Double> WITH_RT1 =
            Setting.requiredNumber("with-rt1", "Other ¹tR").unit("min");

    /** The second-dimension time of the second peak of {@link #MERGE}. */
    public static final Setting<Double> WITH_RT2 =
            Setting.requiredNumber("with-rt2", "Other ²tR").unit("s");

    /** The phase at which an edit's times were read; empty for the job's own. */
    public static final Setting<OptionalDouble> AT_PHASE =
            Setting.optionalNumber("at-phase", "At phase").unit("s");

    /** Leaves out the peak at a place. */
    public static final EditAction REMOVE =
            new EditAction("remove-spot", "Remove the peak", List.of(RT1, RT2, AT_PHASE));

    /** Makes one peak of the two at two places. */
    public static final EditAction MERGE =
            new EditAction("merge-spots", "Merge two peaks", List.of(RT1, RT2, WITH_RT1, WITH_RT2, AT_PHASE));

    private Gcxgc() {}
}
