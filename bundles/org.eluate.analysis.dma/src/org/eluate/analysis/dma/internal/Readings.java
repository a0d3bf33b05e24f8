package org.eluate.analysis.dma.internal;

import static org.eluate.core.result.Phrases.num;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;

/** Reads each boat on the curve of its cell. */
final class Readings {
    private static final Column CELL = Column.of("cell", "Cell").asDetail();
    private static final Column ABSORBANCE =
            Column.of("absorbance", "Absorbance").asDetail();
    private static final Column MASS = Column.of("mass_ng", "Mercury", "ng").asDetail();
    private static final Column PORTION = Column.of("portion_g", "Portion", "g").asDetail();

    private final Settings settings;
    private final Batch batch;
    private final Map<OpticalCell, CellCurve> curves;
    private final List<Memory.Burnt> burnt = new ArrayList<>();
    private final Map<Sample, OpticalCell> cells = new HashMap<>();
    private final Map<OpticalCell, Link> links = new EnumMap<>(OpticalCell.class);

    Readings(Settings settings, Batch batch, Map<OpticalCell, CellCurve> curves) {
        this.settings = settings;
        this.batch = batch;
        this.curves = curves;
        List.of(CELL, ABSORBANCE, MASS, PORTION).forEach(batch::column);
        curves.forEach((cell, curve) ->
                links.put(cell, batch.calibration(curve.calibration(), sample -> cells.get(sample) == cell)));
    }

    void determine(List<Boat> boats) {
        List<Boat> measured = boats.stream()
                .filter(boat -> boat.sample().role() != Role.STANDARD)
                .toList();
        measured.forEach(boat -> cells.put(boat.sample(), cellOf(boat)));
        for (Boat boat : boats) {
            if (boat.sample().role() == Role.STANDARD) {
                burnt.add(new Memory.Burnt(boat.sample(), boat.known() == 0 ? 0 : boat.known() * boat.grams()));
            } else {
                batch.add(determine(boat, cellOf(boat)));
            }
        }
        new Memory(batch, settings).judge(burnt);
        for (CellCurve curve : curves.values()) {
            List<Boat> users = measured.stream()
                    .filter(boat -> cellOf(boat) == curve.cell()
                            && boat.sample().exclusion().isEmpty())
                    .toList();
            if (!users.isEmpty()) {
                requireFreshCurve(curve, users);
            }
            curve.compareWithInstrument(settings).forEach(check -> batch.require(check, "", sample -> false));
        }
        warnIfLoqIsUnsupported(measured);
    }

    private OpticalCell cellOf(Boat boat) {
        if (boat.cell().isPresent()) {
            return boat.cell().get();
        } else if (curves.size() > 1 && boat.sample().role() != Role.BLANK) {
            throw boat.row()
                    .problem(Boat.CELL, "the absorbance alone does not tell which cell read it: write long or short");
        }
        OpticalCell only = curves.keySet().iterator().next();
        if (boat.sample().role() != Role.BLANK) {
            batch.warn("Readings that name no cell are taken to be from the " + only.label()
                    + ", the only one with standards.");
        }
        return only;
    }

    private Determination determine(Boat boat, OpticalCell cell) {
        boolean blank = boat.sample().role() == Role.BLANK;
        double grams = blank ? 1 : boat.grams();
        CellCurve curve = curves.get(cell);
        Determination found = Determination.of(boat.sample(), Reading.NONE, blank ? "ng" : Boat.UNIT)
                .expecting(boat.known())
                .with(CELL, cell.name().toLowerCase(Locale.ROOT))
                .with(ABSORBANCE, boat.absorbance())
                .with(PORTION, boat.grams());
        if (curve == null) {
            // Whatever needs the short cell is a large mass, which may carry over.
            burnt.add(new Memory.Burnt(
                    boat.sample(), cell == OpticalCell.SHORT ? Math.nextUp(settings.get(DmaSettings.CARRY_OVER)) : 0));
            return found.faulted(List.of("no curve for the " + cell.label()));
        }
        Calibration calibration = curve.calibration();
        boolean saturated = cell == OpticalCell.LONG && boat.absorbance() >= settings.get(DmaSettings.SATURATION);
        Reading mass = saturated
                ? Reading.NONE.outside(Reading.Range.ABOVE_RANGE, calibration.highest())
                : calibration.read(
                        boat.absorbance(), 1, blank ? calibration.loq() : settings.get(DmaSettings.LOQ) * grams);
        burnt.add(new Memory.Burnt(
                boat.sample(), Double.isNaN(mass.value()) ? mass.range().isLow() ? 0 : mass.bound() : mass.value()));
        return found.withReading(mass.times(1 / grams))
                .with(MASS, mass.value())
                .noting(saturated ? List.of("saturated") : notes(mass))
                .linked(List.of(Objects.requireNonNull(links.get(cell))));
    }

    private List<String> notes(Reading mass) {
        if (Double.isNaN(mass.value())) {
            return List.of("beyond the turning point of the curve");
        }
        CellCurve longCell = curves.get(OpticalCell.LONG);
        CellCurve shortCell = curves.get(OpticalCell.SHORT);
        boolean between = longCell != null
                && shortCell != null
                && !mass.isQuantified()
                && mass.value() > longCell.calibration().highest()
                && mass.value() < shortCell.calibration().lowest();
        return between ? List.of("between the cells") : List.of();
    }

    private void requireFreshCurve(CellCurve curve, List<Boat> users) {
        String key = curve.calibration().axes().prefix() + "age";
        String label = "Age of the curve, " + curve.cell().label();
        Optional<LocalDate> expiry = curve.expiry(settings.get(DmaSettings.MONTHS));
        Optional<LocalDate> last =
                users.stream().flatMap(boat -> boat.date().stream()).max(Comparator.naturalOrder());
        if (expiry.isEmpty() || last.isEmpty()) {
            batch.require(
                    Check.notApplicable(key, label, "the standards or the readings have no dates"),
                    "",
                    sample -> false);
            return;
        }
        LocalDate made = curve.date().orElseThrow();
        Set<Sample> late = users.stream()
                .filter(boat -> boat.date().orElse(last.get()).isAfter(expiry.get()))
                .map(Boat::sample)
                .collect(Collectors.toSet());
        batch.require(
                Check.atMost(
                        key,
                        label,
                        ChronoUnit.DAYS.between(made, last.get()),
                        ChronoUnit.DAYS.between(made, expiry.get()),
                        "days",
                        "Calibrated on " + made + ", valid to " + expiry.get() + ", last used on " + last.get() + "."),
                "curve expired",
                late::contains);
    }

    private void warnIfLoqIsUnsupported(List<Boat> measured) {
        CellCurve curve = curves.get(OpticalCell.LONG);
        double claimed = settings.get(DmaSettings.LOQ);
        OptionalDouble least = measured.stream()
                .filter(boat -> boat.sample().countsAs(Role.UNKNOWN) && cellOf(boat) == OpticalCell.LONG)
                .mapToDouble(Boat::grams)
                .min();
        if (curve != null && least.isPresent() && curve.calibration().curveLoq() > claimed * least.getAsDouble()) {
            batch.warn("For a portion of " + num(least.getAsDouble()) + " g the long cell's curve supports an LOQ of "
                    + Rounding.significant(3).format(curve.calibration().curveLoq() / least.getAsDouble())
                    + ", above the validated " + num(claimed, Boat.UNIT) + ".");
        }
    }
}
