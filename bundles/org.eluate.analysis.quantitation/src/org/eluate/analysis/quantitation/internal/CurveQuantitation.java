package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;

/** Reads the samples of an analyte on its curve: external standard, internal standard and single point. */
record CurveQuantitation(Batch batch, Calibrator calibrator, SequenceSettings.Mode mode) {
    // Standards weighed to the same nominal value differ by a few percent.
    private static final double ONE_LEVEL = 1.1;

    void quantify(List<Response> responses) {
        String analyte = responses.get(0).sample().analyte();
        Calibration.Axes axes = calibrator.axes(analyte, "Concentration", responses);
        String unit = axes.x().unit();
        List<Standard> standards = new ArrayList<>();
        for (Response each : responses) {
            if (each.sample().role() == Role.STANDARD) {
                if (each.injection().portion().factor() != 1) {
                    throw each.injection()
                            .row()
                            .problem(
                                    Sequence.CONCENTRATION,
                                    "a standard takes no mass or dilution: give the concentration that was injected");
                }
                standards.add(calibrator.point(each, unit));
            }
        }
        Optional<Calibrator.Added> curve = calibrator.add(
                analyte,
                () -> fit(axes, standards, calibrator.settings(analyte)),
                sample -> sample.analyte().equals(analyte));
        responses.stream()
                .filter(each ->
                        each.sample().role() != Role.STANDARD && each.sample().role() != Role.SUITABILITY)
                .map(each -> curve.map(added -> each.determination(read(added.calibration(), each), unit)
                                .linked(added.link()))
                        .orElseGet(() -> Calibrator.uncalibrated(each, unit)))
                .forEach(batch::add);
    }

    private Calibration fit(Calibration.Axes axes, List<Standard> standards, Settings settings) {
        DoubleSummaryStatistics levels = standards.stream()
                .filter(Standard::isUsed)
                .mapToDouble(Standard::x)
                .summaryStatistics();
        if (levels.getCount() == 0) {
            throw new InputException(
                    standards.isEmpty() ? "the sequence has no standard of it" : "no standard shows a usable peak");
        }
        boolean oneLevel = levels.getMax() <= ONE_LEVEL * levels.getMin();
        if (mode != SequenceSettings.Mode.SINGLE_POINT) {
            if (levels.getMax() == levels.getMin()) {
                throw new InputException(
                        "there is only one level of standards: add more, or choose the mode single-point");
            }
            return Calibration.of(axes, standards, settings);
        } else if (!oneLevel) {
            throw new InputException("a single point needs standards of one level, not from " + num(levels.getMin())
                    + " to " + num(levels.getMax()));
        }
        double share = settings.get(SequenceSettings.SINGLE_POINT_RANGE) / 100;
        return Calibration.of(axes, standards, Calibrator.throughOrigin(settings))
                .validBetween(Math.max(0, 1 - share) * levels.getAverage(), (1 + share) * levels.getAverage());
    }

    private Reading read(Calibration calibration, Response response) {
        if (Double.isNaN(response.value())) {
            return Reading.NONE;
        }
        return (response.isAbsent() ? calibration.notDetected() : calibration.read(response.value()))
                .times(calibrator.internalLevel(response));
    }
}
