package org.eluate.analysis.hplc.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.Field;
import org.eluate.core.table.Units;

/** The routine assay: weighed samples in mg/kg, in duplicate, released only with the day's control sample. */
public final class HplcAnalysis implements Analysis {
    private static final String UNIT = "mg/kg";
    private static final Column PER_100_G =
            Column.of("g_per_100g", "Estimate", "g/100 g").asDetail();
    private static final Setting<OptionalDouble> FROM = Setting.optionalNumber("reporting-from", "Validated from")
            .unit(UNIT)
            .atLeast(0)
            .help("The lower end of the validated range.")
            .in("Reporting");
    private static final Setting<OptionalDouble> TO = Setting.optionalNumber("reporting-to", "Validated to")
            .unit(UNIT)
            .above(0)
            .help("The upper end of the validated range.")
            .in("Reporting");
    private static final Setting<Boolean> NEEDS_CONTROL = Setting.flag(
                    "require-control", "Needs a control sample", true)
            .help("Hold a batch that has no control sample.")
            .in("Quality control");

    @Override
    public List<Input> inputs() {
        return Sequence.inputs(Extracts.FIELDS.toArray(Field[]::new));
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> all = new ArrayList<>(Sequence.settings(installed));
        all.addAll(List.of(NEEDS_CONTROL, FROM, TO));
        all.addAll(Extracts.SETTINGS);
        return all;
    }

    @Override
    public List<EditAction> editActions() {
        return Sequence.EDIT_ACTIONS;
    }

    @Override
    public Result run(Context context) {
        Input table = inputs().get(0);
        Extracts extracts = new Extracts(context.settings());
        Batch batch = Sequence.quantify(context, table, extracts::portion);
        List.of(PER_100_G, Extracts.VOLUME, Extracts.TARGET).forEach(batch::column);
        batch.revise(each ->
                extracts.described(each.sample().role() == Role.UNKNOWN ? asMassFraction(each, context) : each));
        List<Sample> samples =
                batch.determinations().stream().map(Determination::sample).toList();
        if (context.get(NEEDS_CONTROL)) {
            batch.requireControl();
        }
        List<String> single = samples.stream()
                .filter(each -> each.countsAs(Role.UNKNOWN))
                .collect(Collectors.groupingBy(
                        each -> List.of(each.name().isEmpty() ? each.label() : each.name(), each.analyte()),
                        LinkedHashMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .filter(each -> each.getValue() == 1)
                .map(each -> each.getKey().get(0))
                .distinct()
                .toList();
        if (!single.isEmpty()) {
            batch.warn("No duplicate confirms " + Phrases.some(single)
                    + "; duplicates share a name in the column 'sample'.");
        }
        return batch.finish(
                Result.builder("HPLC assay of " + context.file(table).getFileName()));
    }

    private static Determination asMassFraction(Determination found, Context context) {
        if (found.reading().range() == Reading.Range.NO_VALUE) {
            return found.in(Units.factor(found.unit(), UNIT).isPresent() ? UNIT : found.unit());
        } else if (Units.factor(found.unit(), UNIT).isEmpty()) {
            throw new InputException(
                    "results in mg/kg need standards with a unit of mass per volume, such as mg/L, in the column 'unit'");
        }
        Determination each = found.in(UNIT);
        Reading reading = each.reading();
        double from = context.get(FROM).orElse(0);
        double to = context.get(TO).orElse(Double.POSITIVE_INFINITY);
        if (reading.isQuantified() ? reading.value() < from : reading.range().isLow() && reading.bound() < from) {
            reading = reading.outside(reading.isQuantified() ? Reading.Range.BELOW_RANGE : reading.range(), from);
        } else if (reading.isQuantified() && reading.value() > to) {
            reading = reading.outside(Reading.Range.ABOVE_RANGE, to);
        }
        return each.withReading(reading).with(PER_100_G, Amounts.convert(reading.value(), UNIT, "g/100 g"));
    }
}
