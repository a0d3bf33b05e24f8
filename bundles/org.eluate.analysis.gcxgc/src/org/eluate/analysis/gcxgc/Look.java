package org.eluate.analysis.gcxgc;

import java.util.List;
import org.eluate.core.plot.ColourScale.Palette;
import org.eluate.core.plot.ColourScale.Stretch;
import org.eluate.core.settings.Setting;

/** The settings that decide how a {@link Scene} is drawn. None of them changes a number. */
public final class Look {
    private static final String GROUP = "Picture";

    /** A way to show a run. */
    public enum Picture {
        /** The colour map. */
        MAP,
        /** Lines of equal signal. */
        CONTOURS,
        /** The signal as a landscape. */
        SURFACE,
        /** A disc for each peak, with an area in proportion to its volume. */
        BUBBLES,
        /** The peaks by their polar coordinates. */
        POLAR,
        /** The contours of the reference run over the colour map. */
        OVERLAY,
        /** The run less the reference run. */
        DIFFERENCE
    }

    /** Which peaks are labelled. A name stands in place of a number. */
    public enum Labels {
        /** The named peaks and the largest. */
        LARGEST,
        /** Every peak that has room for it. */
        ALL,
        /** The named peaks. */
        NAMES,
        /** None, and the peaks are not marked either. */
        NONE
    }

    /** The picture that the result carries beside the colour map. */
    public static final Setting<Picture> PICTURE = Setting.choice("picture", "Picture", Picture.MAP)
            .help("Reports carry this picture beside the colour map.")
            .in(GROUP);

    /** The colours of the map. */
    public static final Setting<Palette> PALETTE =
            Setting.choice("palette", "Palette", Palette.VIRIDIS).in(GROUP);

    /** How the signal is spread over colours, contours and heights. */
    public static final Setting<Stretch> SCALE =
            Setting.choice("colour-scale", "Scale", Stretch.LOG).in(GROUP);

    /** Which peaks are labelled. */
    public static final Setting<Labels> LABELS = Setting.choice("peak-labels", "Labels", Labels.LARGEST)
            .help("Numbers for the largest peaks or for all that have room, only names, or no marks at all.")
            .in(GROUP);

    /** The degrees by which the surface is turned about its upright. */
    public static final Setting<Double> TURN = Setting.number("surface-turn", "Turn of the surface", 25)
            .unit("°")
            .atLeast(-360)
            .atMost(360)
            .in(GROUP);

    /** The degrees above the ground from which the surface is seen. */
    public static final Setting<Double> TILT = Setting.number("surface-tilt", "Tilt of the surface", 35)
            .unit("°")
            .atLeast(5)
            .atMost(85)
            .in(GROUP);

    /** All of them. */
    public static final List<Setting<?>> SETTINGS = List.of(PICTURE, PALETTE, SCALE, LABELS, TURN, TILT);

    private Look() {}
}
