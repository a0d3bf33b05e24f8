package org.eluate.analysis.quantitation.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Portion;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.stats.regression.Model;

/** Extrapolates the additions to each sample. The standards that share a sample's name are its additions. */
record StandardAddition(Batch batch, Calibrator calibrator) {
    private static final Set<Role> SAMPLES = EnumSet.of(Role.UNKNOWN, Role.CONTROL, Role.CHECK);

    void quantify(List<Response> responses) {
        responses.stream()
                .filter(each -> each.sample().role() == Role.STANDARD
                        || SAMPLES.contains(each.sample().role()))
                .collect(Collectors.groupingBy(each -> each.sample().name(), LinkedHashMap::new, Collectors.toList()))
                .forEach(this::extrapolate);
    }

    private void extrapolate(String sampleName, List<Response> series) {
        List<Response> unspiked = series.stream()
                .filter(each -> each.sample().role() != Role.STANDARD)
                .toList();
        Response subject = unspiked.stream()
                .min(Comparator.comparing(each -> !each.sample().exclusion().isEmpty()))
                .orElseGet(() -> asSample(series.stream()
                        .min(Comparator.comparingDouble(each -> each.injection().concentration()))
                        .orElseThrow()));
        for (Response each : series) {
            Portion portion = each.injection().portion();
            if (!portion.equals(Portion.NONE)
                    && !portion.equals(subject.injection().portion())) {
                throw each.injection()
                        .row()
                        .problem(
                                Sequence.DILUTION,
                                "the additions to a sample must be made to equal aliquots, so they share its mass, volume and dilution");
            }
        }
        String analyte = subject.sample().analyte();
        String name = sampleName.isEmpty() ? analyte : analyte + " in " + sampleName;
        Calibration.Axes axes = calibrator.axes(name, "Added", series);
        String unit = axes.x().unit();
        List<Standard> points =
                series.stream().map(each -> calibrator.point(each, unit)).toList();
        if (sampleName.isEmpty() && unspiked.size() > 1) {
            batch.warn("The " + unspiked.size() + " unnamed samples of " + analyte
                    + " are taken to be one; name them in the column 'sample' if they are not.");
        }
        batch.add(calibrator
                .add(name, () -> fit(axes, points, calibrator.settings(analyte)), subject.sample()::equals)
                .map(added -> subject.determination(
                                added.calibration().extrapolate().times(calibrator.internalLevel(subject)), unit)
                        .linked(added.link()))
                .orElseGet(() -> Calibrator.uncalibrated(subject, unit)));
    }

    private static Calibration fit(Calibration.Axes axes, List<Standard> points, Settings settings) {
        if (CalibrationSettings.model(settings) != Model.LINE) {
            throw new InputException("a standard addition is extrapolated on a straight line with an intercept");
        }
        return Calibration.of(axes, points, settings);
    }

    private static Response asSample(Response addition) {
        Injection given = addition.injection();
        Sample sample = given.sample();
        Injection injection = new Injection(
                given.row(),
                new Sample(
                        sample.row(),
                        sample.file(),
                        sample.name(),
                        Role.UNKNOWN,
                        sample.analyte(),
                        sample.identity(),
                        ""),
                given.file(),
                Double.NaN,
                given.unit(),
                given.channel(),
                given.portion());
        return new Response(
                injection, addition.value(), addition.peak(), addition.notes(), List.of(), addition.links());
    }
}
