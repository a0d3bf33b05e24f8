package org.eluate.analysis.quantitation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Portion;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.InputException;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Rounding;
import org.eluate.core.table.Amounts;

/**
 * What an injection showed of its analyte.
 *
 * @param value 0 if there is no peak; NaN if nothing could be measured
 * @param faults why the value cannot be trusted
 */
record Response(
        Injection injection,
        double value,
        Optional<Measured.Found> peak,
        List<String> notes,
        List<String> faults,
        List<Link> links) {
    static final Column TIME =
            Column.of("rt_min", "Time", "min").rounded(Rounding.decimals(3)).asDetail();
    static final Column VALUE = Column.of("response", "Response").asDetail();
    static final Column MEASURED = Column.of("measured", "In the solution").asDetail();

    static Response failed(Injection injection, String why) {
        return new Response(injection, Double.NaN, Optional.empty(), List.of(), List.of(why), List.of());
    }

    Sample sample() {
        return injection.sample();
    }

    boolean isAbsent() {
        return value == 0 && peak.isEmpty();
    }

    Response over(Response internal) {
        List<String> all = new ArrayList<>(faults);
        if (!Double.isNaN(value)) {
            internal.faults.forEach(fault -> all.add("internal standard: " + fault));
            if (internal.value == 0) {
                all.add("no internal standard");
            }
        }
        double ratio = internal.value == 0 ? Double.NaN : value / internal.value;
        List<String> remarks = Stream.concat(
                        notes.stream(), internal.notes.stream().map(note -> "internal standard: " + note))
                .toList();
        return new Response(injection, ratio, peak, remarks, all, links);
    }

    /** A determination from a reading of the solution, taken back to the sample. */
    Determination determination(Reading inSolution, String unit) {
        Portion portion = injection.role() == Role.BLANK ? Portion.NONE : injection.portion();
        try {
            String ofSample = portion.unit(unit);
            return described(inSolution.times(portion.factor()), ofSample)
                    .with(MEASURED, inSolution.value())
                    .expecting(expected(unit, ofSample));
        } catch (InputException e) {
            throw injection.placed(e);
        }
    }

    /** A determination of a share of the run in percent, which no dilution changes. */
    Determination share(Reading percent) {
        return described(percent, "%").expecting(known());
    }

    private Determination described(Reading reading, String unit) {
        return Determination.of(sample(), reading, unit)
                .noting(notes)
                .faulted(faults)
                .linked(links)
                .with(TIME, peak.map(Measured.Found::time))
                .with(VALUE, value);
    }

    private double known() {
        return injection.role() == Role.CHECK || injection.role() == Role.CONTROL
                ? injection.concentration()
                : Double.NaN;
    }

    private double expected(String ofSolution, String ofSample) {
        double known = known();
        if (Double.isNaN(known) || Amounts.factor(injection.unit(), ofSample).isPresent()) {
            return known * Amounts.factor(injection.unit(), ofSample).orElse(1);
        }
        return Amounts.convert(known, injection.unit(), ofSolution)
                * injection.portion().factor();
    }
}
