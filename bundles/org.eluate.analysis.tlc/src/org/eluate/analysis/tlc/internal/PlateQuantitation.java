package org.eluate.analysis.tlc.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Exclusions;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/** Calibrates each analyte on the lanes of standards, and reads the other lanes. */
record PlateQuantitation(Context context, Batch batch, Track track, List<Lane> lanes) {
    private static final double BLANK_PERCENT = 20;
    private static final Column RF =
            Column.of("rf", "Rf").rounded(Rounding.decimals(3)).asDetail();
    private static final Column RESPONSE = Column.of("response", "Response").asDetail();

    private record Band(String name, double rf, double share) {}

    void quantify() {
        batch.column(RF);
        batch.column(RESPONSE);
        Exclusions exclusions = new Exclusions(context.job());
        List<Band> bands = bands();
        for (Band band : bands) {
            try {
                quantify(band, bands, exclusions);
            } catch (InputException e) {
                context.reportFailure(new InputException(
                        context.file(TlcAnalysis.IMAGE).toString(), "calibration of " + band.name, e.getMessage()));
            }
        }
        exclusions.warnings().forEach(batch::warn);
    }

    private List<Band> bands() {
        List<Band> named = context.get(Densitometry.BANDS).stream()
                .map(row -> new Band(row.get(Densitometry.NAME), row.get(Densitometry.RF), row.get(Densitometry.SHARE)))
                .toList();
        if (named.stream().map(Band::name).map(Labels::folded).distinct().count() < named.size()) {
            throw new InputException("each band needs a name of its own");
        } else if (!named.isEmpty()) {
            if (!track.marked()) {
                throw new InputException("an analyte is found by its Rf, which needs the origin and the front");
            }
            return named;
        }
        Lane top = lanes.stream()
                .filter(lane -> lane.role() == Role.STANDARD)
                .max(Comparator.comparingDouble(PlateQuantitation::known))
                .orElseThrow();
        return top.spots().stream()
                .max(Comparator.comparingDouble(Lane.Spot::density))
                .map(spot -> List.of(new Band("analyte", track.rf(spot.centre()), 1)))
                .orElseThrow(
                        () -> new InputException("lane " + top.number() + ", the highest standard, shows no spot"));
    }

    private void quantify(Band band, List<Band> all, Exclusions exclusions) {
        String unit = context.get(PlateSettings.UNIT);
        List<Standard> standards = lanes.stream()
                .filter(lane -> lane.role() == Role.STANDARD)
                .map(lane -> standard(lane, band, spot(lane, band, all), exclusions))
                .toList();
        Calibration calibration = Calibration.of(
                new Calibration.Axes(
                        band.name,
                        batch.prefix(band.name),
                        Axis.of("Concentration", unit),
                        Axis.of(byPixels() ? "Pixels" : "Integrated density", "")),
                standards,
                context.settings());
        Predicate<Sample> users = sample -> sample.analyte().equals(band.name);
        Link curve = batch.calibration(calibration, users);
        double lowest = standards.stream()
                .filter(each -> each.isUsed() && each.x() > 0)
                .mapToDouble(Standard::y)
                .min()
                .orElse(Double.NaN);
        for (Lane lane : lanes) {
            if (lane.role() == Role.STANDARD || lane.role() == Role.SUITABILITY) {
                continue;
            }
            Optional<Lane.Spot> spot = spot(lane, band, all);
            double response = spot.map(this::response).orElse(0.0);
            Sample sample = new Sample(
                    lane.number(),
                    "",
                    lane.marks().get(PlateSettings.SAMPLE),
                    lane.role(),
                    band.name,
                    identity(lane, band),
                    exclusions.reason(identity(lane, band)));
            Reading reading = spot.isPresent() ? calibration.read(response) : calibration.notDetected();
            batch.add(Determination.of(sample, reading.times(lane.marks().get(PlateSettings.DILUTION)), unit)
                    .expecting(
                            lane.role() == Role.CHECK || lane.role() == Role.CONTROL
                                    ? known(lane) * band.share
                                    : Double.NaN)
                    .faulted(spot.map(Lane.Spot::faults).orElse(List.of()))
                    .with(RF, spot.filter(found -> track.marked()).map(found -> track.rf(found.centre())))
                    .with(RESPONSE, response)
                    .linked(List.of(curve, new Link("Show the plate", context.job(), PlateSettings.PLATE))));
            if (sample.countsAs(Role.BLANK)) {
                batch.require(
                        Check.atMost(
                                batch.prefix(band.name) + "blank_" + lane.number(),
                                "Blank in lane " + lane.number() + ", " + band.name,
                                100 * response / lowest,
                                BLANK_PERCENT,
                                "%",
                                "100 × " + num(response) + " / " + num(lowest)
                                        + ", the response of the lowest standard"),
                        "blank failed",
                        users);
            }
        }
    }

    private Standard standard(Lane lane, Band band, Optional<Lane.Spot> spot, Exclusions exclusions) {
        double x = known(lane) * band.share / lane.marks().get(PlateSettings.DILUTION);
        String exclusion = exclusions.reason(identity(lane, band));
        String fault = spot.map(found -> String.join("; ", found.faults())).orElse(x > 0 ? "no spot" : "");
        if (exclusion.isEmpty() && !fault.isEmpty()) {
            batch.warn("Lane " + lane.number() + " is left out of the curve of " + band.name + ": " + fault + ".");
        }
        return new Standard(
                lane.number(),
                lane.name(),
                identity(lane, band),
                x,
                spot.map(this::response).orElse(0.0),
                0,
                exclusion.isEmpty() ? fault : exclusion,
                List.of());
    }

    private Optional<Lane.Spot> spot(Lane lane, Band band, List<Band> all) {
        return lane.spots().stream()
                .filter(spot -> distance(spot, band) <= context.get(Densitometry.RF_WINDOW))
                .filter(spot -> all.stream().noneMatch(other -> distance(spot, other) < distance(spot, band)))
                .max(Comparator.comparingDouble(Lane.Spot::density));
    }

    private double distance(Lane.Spot spot, Band band) {
        return Math.abs(track.rf(spot.centre()) - band.rf);
    }

    private double response(Lane.Spot spot) {
        return byPixels() ? spot.pixels() : spot.density();
    }

    private boolean byPixels() {
        return context.get(Densitometry.RESPONSE).equals("pixels");
    }

    private static Settings identity(Lane lane, Band band) {
        return Exclusions.ofRow(lane.number()).with(Exclusions.ANALYTE, band.name);
    }

    static double known(Lane lane) {
        return lane.marks().get(PlateSettings.CONCENTRATION).orElse(Double.NaN);
    }
}
