package org.eluate.analysis.validation;

import java.util.List;
import org.eluate.core.settings.Setting;

/** The levels at which one range of concentration ends and the next begins, attached to a result that is split by range. */
public record RangeCuts(List<Double> levels) {
    /** The setting that gives them. */
    public static final Setting<List<Double>> SETTING = Setting.numbers("range-cut", "Cuts between ranges")
            .help("A level at which one range ends and the next begins.")
            .in("Ranges");

    public RangeCuts {
        levels = List.copyOf(levels);
    }
}
