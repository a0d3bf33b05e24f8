package org.eluate.analysis.gcxgc;

import java.util.List;
import java.util.OptionalInt;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.core.plot.Plot;
import org.eluate.core.settings.Settings;

/** A processed run, from which views draw without processing it again. Immutable. Not for plug-ins to implement. */
public interface Scene {
    /** The run above its baseline. */
    Folded image();

    /** The same scene at another phase. */
    Scene withPhase(double seconds);

    /** The apex of each peak, in the order of the table. */
    List<Place> peaks();

    /** The row of {@link Template#PEAKS} that names a peak. */
    OptionalInt templateRow(int peak);

    /** The outline of each row of {@link Template#GROUPS}, as it lies on this run. */
    List<List<Place>> outlines();

    /** Where the template must have a place for it to come to lie on a place of this run. */
    Place inTemplate(Place onImage);

    /** Whether the overlay and the difference have a run to compare with. */
    boolean hasReference();

    /** The picture that the settings of {@link Look} ask for. */
    Plot plot(Settings look);

    /** The signal along the first dimension, through a place. */
    Plot firstCut(Place through);

    /** The signal along the second dimension, through a place. */
    Plot secondCut(Place through);
}
