package org.eluate.analysis.quantitation.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Portion;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Phrases;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;

/** The way of a sequence from its table to a batch that is ready to be judged. */
public final class Quantifier {
    private final Context context;
    private final SequenceReader reader;
    private final Map<String, Settings> settings = new HashMap<>();
    private final Batch batch;

    public Quantifier(Context context, Input table, BiFunction<DataTable, Row, Portion> portions) {
        this.context = context;
        reader = new SequenceReader(context, table, portions);
        batch = new Batch(context, this::settingsOf);
    }

    public Batch batch() {
        SequenceSettings.Mode mode = mode();
        List<Injection> injections = reader.injections();
        reader.warnings().forEach(batch::warn);
        checkAnalyteSettings();
        Responses measured = new Responses(context, batch, injections, this::settingsOf);
        List<Response> raw = measured.all();
        InternalStandard internal = new InternalStandard(reader.internalStandard(), raw);
        Map<String, List<Response>> byAnalyte = internal.ratios().stream()
                .collect(Collectors.groupingBy(
                        each -> each.sample().analyte(), LinkedHashMap::new, Collectors.toList()));
        List.of(Response.TIME, Response.VALUE, Response.MEASURED).forEach(batch::column);
        SystemChecks checks = new SystemChecks(context, batch);
        checks.suitability(raw, measured);
        Calibrator calibrator = new Calibrator(context, batch, measured, internal, this::settingsOf);
        switch (mode) {
            case NORMALISATION -> new Normalisation(context, batch, calibrator, measured).quantify(byAnalyte);
            case ADDITION -> byAnalyte.values().forEach(new StandardAddition(batch, calibrator)::quantify);
            default -> byAnalyte.values().forEach(new CurveQuantitation(batch, calibrator, mode)::quantify);
        }
        byAnalyte.values().forEach(checks::blanksAndReplicates);
        Chromatograms.of(raw, measured).forEach(batch::append);
        return batch;
    }

    private SequenceSettings.Mode mode() {
        SequenceSettings.Mode mode = context.get(SequenceSettings.MODE);
        boolean internal = !reader.internalStandard().isEmpty();
        if (mode == SequenceSettings.Mode.INTERNAL && !internal) {
            throw new InputException(
                    "the internal-standard mode needs the setting 'internal-standard' to name the compound");
        } else if (mode == SequenceSettings.Mode.NORMALISATION && internal) {
            throw new InputException("normalisation takes no internal standard");
        }
        return mode;
    }

    // A misspelled name would otherwise drop that analyte's limit without a word.
    private void checkAnalyteSettings() {
        for (Settings row : context.get(SequenceSettings.FOR_ANALYTE)) {
            String name = row.get(SequenceSettings.NAME);
            if (Stream.concat(reader.analytes().stream(), Stream.of(reader.internalStandard()))
                    .noneMatch(each -> !name.isEmpty() && Labels.same(each, name))) {
                batch.warn("The settings for the analyte '" + name + "' are not used: the sequence has "
                        + Phrases.some(reader.analytes()) + ".");
            }
        }
    }

    private Settings settingsOf(String analyte) {
        return settings.computeIfAbsent(analyte, name -> SequenceSettings.of(name, context.settings()));
    }
}
