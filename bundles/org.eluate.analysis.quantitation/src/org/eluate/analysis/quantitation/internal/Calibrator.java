package org.eluate.analysis.quantitation.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.analysis.quantitation.StandardSolutions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Link;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Amounts;

/** Makes calibrations from the responses of a sequence's standards. */
final class Calibrator {
    /** A calibration that has joined the batch, with the link to it. */
    record Added(Calibration calibration, List<Link> link) {}

    private final Context context;
    private final Batch batch;
    private final Responses measured;
    private final InternalStandard internal;
    private final Function<String, Settings> settings;
    private final StandardSolutions solutions;

    Calibrator(
            Context context,
            Batch batch,
            Responses measured,
            InternalStandard internal,
            Function<String, Settings> settings) {
        this.context = context;
        this.batch = batch;
        this.measured = measured;
        this.internal = internal;
        this.settings = settings;
        solutions = new StandardSolutions(context);
        solutions.warnings().forEach(batch::warn);
    }

    Settings settings(String analyte) {
        return settings.apply(analyte);
    }

    double internalLevel(Response response) {
        return internal.level(response.injection());
    }

    /** The unit of the first standard that has one. */
    String unit(List<Response> responses) {
        return responses.stream()
                .map(Response::injection)
                .filter(each -> each.role() == Role.STANDARD)
                .map(each -> each.unit().isEmpty() && Double.isNaN(each.concentration())
                        ? solutions.unit(each.sample().name())
                        : each.unit())
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A point for a standard, or for the sample of a standard addition at zero. */
    Standard point(Response response, String unit) {
        Injection injection = response.injection();
        StandardSolutions.Solution solution;
        try {
            double nominal = injection.role() == Role.STANDARD
                    ? Amounts.convert(injection.concentration(), injection.unit(), unit)
                    : 0;
            solution = solutions.find(injection.sample().name(), nominal, unit);
        } catch (InputException e) {
            throw injection.placed(e);
        }
        String exclusion = injection.sample().exclusion();
        if (exclusion.isEmpty()
                && (!response.faults().isEmpty() || response.isAbsent() && solution.concentration() > 0)) {
            exclusion = response.faults().isEmpty() ? "no peak" : String.join("; ", response.faults());
            batch.warn("The standard " + injection.sample().label() + " is left out of the curve of "
                    + injection.analyte() + ": " + exclusion + ".");
        }
        response.notes()
                .forEach(note -> batch.warn(
                        "The standard " + injection.sample().label() + ", " + injection.analyte() + ": " + note + "."));
        String label = injection.sample().file().isEmpty()
                ? injection.sample().name()
                : injection.sample().fileName();

        return new Standard(
                injection.sample().row(),
                label,
                injection.sample().identity(),
                solution.concentration() / internalLevel(response),
                response.value(),
                solution.relativeUncertainty(),
                exclusion,
                Stream.concat(response.links().stream(), solution.links().stream())
                        .toList());
    }

    Calibration.Axes axes(String name, String title, List<Response> responses) {
        String response = context.get(SequenceSettings.RESPONSE).equals("height") ? "Height" : "Response";
        return new Calibration.Axes(
                name,
                batch.prefix(name),
                Axis.of(title, unit(responses)),
                internal.isUsed()
                        ? Axis.of("Ratio to " + internal.name(), "")
                        : Axis.of(response, measured.unit(responses)));
    }

    /** Adds a calibration to the batch or, if there can be none, reports why; the other analytes go on. */
    Optional<Added> add(String name, Supplier<Calibration> fit, Predicate<Sample> users) {
        try {
            Calibration calibration = fit.get();
            return Optional.of(new Added(calibration, List.of(batch.calibration(calibration, users))));
        } catch (InputException e) {
            String sequence = context.job().files(Sequence.INPUT).get(0).toString();
            context.reportFailure(new InputException(sequence, "calibration of " + name, e.problem()));
            return Optional.empty();
        }
    }

    static Determination uncalibrated(Response response, String unit) {
        return response.determination(Reading.NONE, unit).faulted(List.of("no calibration"));
    }

    static Settings throughOrigin(Settings settings) {
        return settings.with(CalibrationSettings.MODEL, "linear").with(CalibrationSettings.ORIGIN, true);
    }
}
