package org.eluate.analysis.gcxgc;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.core.InputException;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** Named peaks and group outlines. They are kept as settings, so that a method carries them to other runs. */
public final class Template {
    private static final String GROUP = "Template";

    /** The name in a row of {@link #PEAKS} or {@link #GROUPS}. */
    public static final Setting<String> NAME = Setting.text("name", "Name", "");

    /** Whether a row of {@link #PEAKS} moves the template onto a run. */
    public static final Setting<Boolean> MARKER = Setting.flag("marker", "Marker", false);

    /** The retention index that a row of {@link #PEAKS} defines, such as 800 for octane. */
    public static final Setting<OptionalDouble> INDEX =
            Setting.optionalNumber("index", "Index").above(0);

    /** The corners in a row of {@link #GROUPS}, as pairs of minutes and seconds. */
    public static final Setting<String> CORNERS = Setting.text("corners", "Corners (min s; …)", "");

    /** The named peaks. */
    public static final Setting<List<Settings>> PEAKS = Setting.rows(
                    "template-peak", "Named peaks", NAME, Gcxgc.RT1, Gcxgc.RT2, MARKER, INDEX)
            .help("A marker moves the template onto the run. Peaks with an index give the others theirs.")
            .in(GROUP);

    /** The groups. */
    public static final Setting<List<Settings>> GROUPS = Setting.rows("template-group", "Groups", NAME, CORNERS)
            .help("A peak belongs to the first outline that holds its apex. Outlines of one name add up.")
            .in(GROUP);

    /** The phase at which the template was drawn; empty for the job's own. */
    public static final Setting<OptionalDouble> PHASE = Setting.optionalNumber("template-phase", "Drawn at phase")
            .unit("s")
            .help("Keeps the template on its peaks when the phase changes. Left empty, it is the phase of the image.")
            .in(GROUP);

    private Template() {}

    /**
     * The corners of a row of {@link #GROUPS}.
     *
     * @throws InputException if they make no polygon
     */
    public static List<Place> corners(Settings group) {
        List<Double> numbers = Setting.numbers(CORNERS.key(), "").parse(group.texts(CORNERS.key()));
        if (numbers.size() < 6 || numbers.size() % 2 != 0) {
            throw new InputException("group '" + group.get(NAME)
                    + "' needs three corners or more, each as minutes and seconds: corners=\"2 1; 9 1; 9 2\"");
        }
        List<Place> corners = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i += 2) {
            corners.add(new Place(numbers.get(i), numbers.get(i + 1)));
        }
        return corners;
    }

    /** A row of {@link #GROUPS}. */
    public static Settings group(String name, List<Place> corners) {
        String text = corners.stream()
                .map(corner -> rounded(corner.rt1Min()) + " " + rounded(corner.rt2S()))
                .collect(Collectors.joining("; "));
        return Settings.DEFAULTS.with(NAME, name).with(CORNERS, text);
    }

    /** A row of {@link #PEAKS}. */
    public static Settings peak(String name, Place place) {
        return Settings.DEFAULTS
                .with(NAME, name)
                .withTexts(Gcxgc.RT1.key(), List.of(rounded(place.rt1Min())))
                .withTexts(Gcxgc.RT2.key(), List.of(rounded(place.rt2S())));
    }

    private static String rounded(double time) {
        return Rounding.decimals(3).format(time);
    }
}
