package org.eluate.analysis.validation;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.job.EditAction;
import org.eluate.core.settings.Setting;

/** The manual edits of the validation analyses. Each carries the analyst's reason. */
public final class ValidationEdits {
    /** The row of the data that an edit is about, counted from 1. Result tables show it in the column {@code row}. */
    public static final Setting<Double> ROW =
            Setting.requiredNumber("row", "Row").atLeast(1);

    /** The number entered in the row, or the check's statistic. If it changes, the edit does not pass on to the new one. */
    public static final Setting<OptionalDouble> VALUE = Setting.optionalNumber("value", "Value when edited");

    /** A matrix, a day or another group of rows. */
    public static final Setting<String> GROUP = Setting.text("group", "Group", "");

    /** The name of a characteristic's job file, without its ending. */
    public static final Setting<String> CHARACTERISTIC = Setting.text("characteristic", "Characteristic", "");

    /** The key of a check. */
    public static final Setting<String> CHECK = Setting.text("check", "Check", "");

    /** Leaves one value out of the calculation. It stays in the data and in the report. */
    public static final EditAction EXCLUDE = new EditAction("exclude", "Exclude the value", List.of(ROW, VALUE));

    /** Leaves a group out of the calculation. */
    public static final EditAction EXCLUDE_GROUP = new EditAction("exclude-group", "Exclude the group", List.of(GROUP));

    /** Keeps a value, and its group, although an outlier test rejects it. */
    public static final EditAction KEEP = new EditAction("keep", "Keep the outlier", List.of(ROW, VALUE));

    /** Notes an event at a point of a control chart; the reason is the note. */
    public static final EditAction NOTE = new EditAction("note", "Note an event", List.of(ROW, VALUE));

    /** Releases the batch that an out-of-control point holds. */
    public static final EditAction RELEASE = new EditAction("release", "Release the batch", List.of(ROW, VALUE));

    /** In a study, accepts a failed criterion; the reason is the justification. */
    public static final EditAction ACCEPT =
            new EditAction("accept", "Accept the failed criterion", List.of(CHARACTERISTIC, CHECK, VALUE));

    private ValidationEdits() {}
}
