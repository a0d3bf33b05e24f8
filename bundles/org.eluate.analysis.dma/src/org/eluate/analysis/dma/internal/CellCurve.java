package org.eluate.analysis.dma.internal;

import static org.eluate.core.result.Phrases.num;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.analysis.quantitation.StandardSolutions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Check;
import org.eluate.core.result.Quantity;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Amounts;
import org.eluate.stats.regression.Estimate;

/**
 * The curve of one optical cell: absorbance against the mass of mercury.
 *
 * @param date that of its earliest standard
 */
record CellCurve(OpticalCell cell, Calibration calibration, Optional<LocalDate> date) {
    static Map<OpticalCell, CellCurve> fit(Context context, Batch batch, List<Boat> standards) {
        StandardSolutions solutions = new StandardSolutions(context);
        solutions.warnings().forEach(batch::warn);
        Map<OpticalCell, List<Boat>> byCell = new EnumMap<>(OpticalCell.class);
        for (Boat boat : standards) {
            boolean heavy = boat.known() * boat.grams() > context.get(DmaSettings.CELL_SPLIT);
            byCell.computeIfAbsent(
                            boat.cell().orElse(heavy ? OpticalCell.SHORT : OpticalCell.LONG), cell -> new ArrayList<>())
                    .add(boat);
        }
        Map<OpticalCell, CellCurve> curves = new EnumMap<>(OpticalCell.class);
        byCell.forEach((cell, boats) -> {
            List<Standard> points = boats.stream()
                    .map(boat -> point(boat, cell, solutions, context, batch))
                    .toList();
            Calibration.Axes axes = new Calibration.Axes(
                    cell.label(), batch.prefix(cell.label()), Axis.of("Mercury", "ng"), Axis.of("Absorbance", ""));
            try {
                curves.put(
                        cell,
                        new CellCurve(
                                cell,
                                Calibration.of(axes, points, DmaSettings.ofCurve(context.settings())),
                                boats.stream()
                                        .filter(boat ->
                                                boat.sample().exclusion().isEmpty())
                                        .flatMap(boat -> boat.date().stream())
                                        .min(Comparator.naturalOrder())));
            } catch (InputException e) {
                throw e.at("the " + cell.label()).in(boats.get(0).row().source());
            }
        });
        return curves;
    }

    private static Standard point(
            Boat boat, OpticalCell cell, StandardSolutions solutions, Context context, Batch batch) {
        String name = boat.sample().name();
        StandardSolutions.Solution solution;
        try {
            boolean byVolume = Amounts.factor(solutions.unit(name), Boat.UNIT).isEmpty();
            solution = solutions.find(name, boat.known(), byVolume ? "µg/L" : Boat.UNIT);
        } catch (InputException e) {
            throw e.at(boat.row().place()).in(boat.row().source());
        }
        String exclusion = boat.sample().exclusion();
        if (exclusion.isEmpty()
                && cell == OpticalCell.LONG
                && boat.absorbance() >= context.get(DmaSettings.SATURATION)) {
            exclusion = "saturated";
            batch.warn("The standard " + boat.sample().label() + " saturates the long cell, and is left out.");
        }
        double nanograms = boat.known() == 0 ? 0 : solution.concentration() * boat.grams();
        return new Standard(
                boat.sample().row(),
                name,
                boat.sample().identity(),
                nanograms,
                boat.absorbance(),
                solution.relativeUncertainty(),
                exclusion,
                solution.links());
    }

    Optional<LocalDate> expiry(int months) {
        return date.map(day -> day.plusMonths(months));
    }

    /** For each coefficient that the instrument gives, whether it lies in the confidence interval of the refit. */
    List<Check> compareWithInstrument(Settings settings) {
        List<Check> checks = new ArrayList<>();
        for (Settings row : settings.get(DmaSettings.INSTRUMENT)) {
            for (int power = 0; power < DmaSettings.TERMS.size() && row.get(DmaSettings.CELL) == cell; power++) {
                Setting<OptionalDouble> term = DmaSettings.TERMS.get(power);
                Estimate refit = calibration.fit().coefficient(power);
                row.get(term)
                        .ifPresent(given -> checks.add(
                                compare(term.key(), given, refit, settings.get(CalibrationSettings.CONFIDENCE) / 100)));
            }
        }
        return checks;
    }

    private Check compare(String term, double given, Estimate refit, double confidence) {
        String key = calibration.axes().prefix() + "instrument_" + term;
        String label = calibration.axes().label("The instrument's " + term + " against the refit");
        double halfWidth = refit.halfWidth(confidence);
        if (Double.isNaN(halfWidth)) {
            return Check.notApplicable(key, label, "the refit has no degrees of freedom");
        }
        double difference = given == refit.value()
                ? 0
                : 100 * Math.abs(given - refit.value()) / Math.abs((given + refit.value()) / 2);
        return new Check(
                key,
                label,
                Double.isFinite(difference) ? difference : Double.NaN,
                "%",
                num(given) + " within " + new Quantity(refit.value(), halfWidth, ""),
                Verdict.of(refit.covers(given, confidence)),
                "E = 100 × |" + num(given) + " − " + num(refit.value()) + "| / |their mean|");
    }
}
