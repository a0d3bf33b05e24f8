package org.eluate.analysis.dma.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** The settings of the mercury analysis. */
final class DmaSettings {
    private static final String GROUP = "Mercury analyser";

    static final Setting<String> MODEL = Setting.choice(
                    CalibrationSettings.MODEL.key(), CalibrationSettings.MODEL.label(), "quadratic", "linear")
            .help("The shape of each cell's curve.")
            .in(CalibrationSettings.MODEL.group());
    static final Setting<Double> LOQ = Setting.number("sample-loq", "Validated LOQ", 10)
            .unit(Boat.UNIT)
            .atLeast(0)
            .help("Results under this are reported as < LOQ.")
            .in(GROUP);
    static final Setting<Double> SATURATION = Setting.number("switch-absorbance", "Long cell saturates at", 0.8)
            .above(0)
            .help("The absorbance from which the long cell cannot be read.")
            .in(GROUP);
    static final Setting<Double> CELL_SPLIT = Setting.number("long-cell-mass", "Long cell up to", 30)
            .unit("ng")
            .above(0)
            .help("A standard that names no cell belongs to the long one up to this mass.")
            .in(GROUP);
    static final Setting<Double> BLANK = Setting.number("blank-mass", "Limit of blanks", 0.5)
            .unit("ng")
            .above(0)
            .help("The most mercury that the last of a series of blanks may show.")
            .in(GROUP);
    static final Setting<Double> CARRY_OVER = Setting.number("carry-over-mass", "Clean after", 100)
            .unit("ng")
            .above(0)
            .help("After a boat with more mercury, a much lower one needs a clean blank first.")
            .in(GROUP);
    static final Setting<Integer> MONTHS = Setting.integer("curve-months", "A curve keeps for", 3)
            .unit("months")
            .atLeast(1)
            .atMost(1200)
            .help("Readings made later than this after the standards are held.")
            .in(GROUP);

    static final Setting<OpticalCell> CELL = Setting.choice("cell", "Cell", OpticalCell.LONG);
    static final List<Setting<OptionalDouble>> TERMS = List.of(
            Setting.optionalNumber("a", "a"), Setting.optionalNumber("b", "b"), Setting.optionalNumber("c", "c"));
    static final Setting<List<Settings>> INSTRUMENT = Setting.rows(
                    "instrument-curve", "The instrument's curves", CELL, TERMS.get(0), TERMS.get(1), TERMS.get(2))
            .help("The instrument's own coefficients, to compare with the refit.")
            .in(GROUP);

    private static final List<Setting<?>> OF_CURVE = List.of(
            MODEL,
            CalibrationSettings.ORIGIN,
            CalibrationSettings.WEIGHT,
            CalibrationSettings.CONFIDENCE,
            CalibrationSettings.MIN_R,
            CalibrationSettings.TEST_LEVEL);

    private DmaSettings() {}

    static List<Setting<?>> all() {
        List<Setting<?>> all = new ArrayList<>(OF_CURVE);
        all.addAll(List.of(LOQ, SATURATION, CELL_SPLIT, BLANK, CARRY_OVER, MONTHS, INSTRUMENT));
        all.addAll(BatchSettings.ALL);
        return all;
    }

    static Settings ofCurve(Settings settings) {
        return settings.only(OF_CURVE).with(MODEL, settings.get(MODEL));
    }
}
