package org.eluate.analysis.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.job.EditAction;
import org.eluate.core.settings.Setting;

/** The manual edits of peaks and their arguments. An edit finds its peak by time, so it survives a change of method. */
public final class PeakEdits {

    /** The run that an edit belongs to, in a job with several: its name, or the end of its path. */
    public static final Setting<String> FILE = Setting.text("file", "Run", "");

    /** A time under the peak, best that of its apex. */
    public static final Setting<Double> PEAK = time("peak", "Peak at");

    /** A time under a second peak. */
    public static final Setting<Double> WITH = time("with", "With the peak at");

    /** Where to split. */
    public static final Setting<Double> AT = time("at", "At");

    /** Where a new peak or baseline starts. */
    public static final Setting<Double> FROM = time("from", "From");

    /** Where a new peak or baseline ends. */
    public static final Setting<Double> TO = time("to", "To");

    /** The level at which a new baseline starts; that of the signal if empty. */
    public static final Setting<OptionalDouble> FROM_LEVEL = Setting.optionalNumber("from-level", "Level at start");

    /** The level at which a new baseline ends; that of the signal if empty. */
    public static final Setting<OptionalDouble> TO_LEVEL = Setting.optionalNumber("to-level", "Level at end");

    /** The new start of a peak; unchanged if empty. */
    public static final Setting<OptionalDouble> START =
            Setting.optionalNumber("start", "Start").unit("min");

    /** The new end of a peak; unchanged if empty. */
    public static final Setting<OptionalDouble> END =
            Setting.optionalNumber("end", "End").unit("min");

    /** The compound; empty to take a name away. */
    public static final Setting<String> NAME = Setting.text("name", "Name", "");

    /** Moves the start or the end of a peak. A drop moves for both of its peaks. */
    public static final EditAction MOVE = action("move-limit", "Move a peak's limit", PEAK, START, END);

    /** Draws one straight baseline under every peak whose apex lies between two times. */
    public static final EditAction BASELINE =
            action("draw-baseline", "Draw a baseline", FROM, TO, FROM_LEVEL, TO_LEVEL);

    /** Divides a peak by a perpendicular drop. */
    public static final EditAction SPLIT = action("split-peak", "Split a peak", AT);

    /** Makes one peak of two and of all between them. */
    public static final EditAction JOIN = action("join-peaks", "Join peaks", PEAK, WITH);

    /** Integrates between two times, in place of the peaks there. */
    public static final EditAction ADD = action("add-peak", "Add a peak", FROM, TO, FROM_LEVEL, TO_LEVEL);

    /** Leaves a peak out. */
    public static final EditAction DELETE = action("delete-peak", "Delete a peak", PEAK);

    /** Names a peak, whatever the method's compounds say. */
    public static final EditAction RENAME = action("name-peak", "Name a peak", PEAK, NAME);

    static final List<EditAction> ALL = List.of(MOVE, BASELINE, SPLIT, JOIN, ADD, DELETE, RENAME);

    private PeakEdits() {}

    private static Setting<Double> time(String key, String label) {
        return Setting.requiredNumber(key, label).unit("min");
    }

    private static EditAction action(String name, String label, Setting<?>... own) {
        List<Setting<?>> arguments = new ArrayList<>(List.of(own));
        arguments.add(FILE);
        return new EditAction(name, label, arguments);
    }
}
