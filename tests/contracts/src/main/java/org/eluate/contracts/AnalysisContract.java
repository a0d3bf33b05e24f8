package org.eluate.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.plot.Plot;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;
import org.eluate.core.settings.Setting;
import org.eluate.plots.Figure;
import org.eluate.runtime.Engine;
import org.eluate.runtime.ResultJson;
import org.eluate.runtime.Signature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every analysis must do. Extend it, and supply a job that works. */
public abstract class AnalysisContract {
    private static final Set<String> TAKEN = Set.of(("analysis edit export format help json laboratory layout method"
                    + " project reason report result-name save-job save-method strict version")
            .split(" "));

    @TempDir
    Path scratch;

    /** An engine that has the analysis; see {@link Bench}. */
    protected abstract Engine engine();

    /** A typical job for it. Files that it needs may be written to the folder. */
    protected abstract Job job(Path folder) throws IOException;

    private Outcome run(Job job) {
        return engine().run(job, Progress.NONE);
    }

    @Test
    void itsInputsAndSettingsCanAllBeOptionsOfOneCommand() throws IOException {
        Signature signature = engine().signature(job(scratch).analysis());
        Set<String> options = new HashSet<>(TAKEN);
        Stream.concat(
                        signature.inputs().stream().skip(1).map(Input::key),
                        signature.settings().stream().map(Setting::key))
                .forEach(key -> assertTrue(options.add(key), "--" + key + " is taken"));
        signature.settings().forEach(setting -> setting.parse(List.of()));
    }

    @Test
    void theSavedJobGivesTheSameResultInAnotherLocale() throws IOException {
        Job job = job(scratch);
        String first = figures(run(job));
        JobFile.write(job, scratch.resolve("saved.job"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertEquals(first, figures(run(JobFile.read(scratch.resolve("saved.job")))));
        } finally {
            Locale.setDefault(usual);
        }
    }

    private static String figures(Outcome outcome) {
        String json = ResultJson.of(outcome);
        return json.substring(0, json.lastIndexOf("\"provenance\""));
    }

    @Test
    void itsResultIsWellFormed() throws IOException {
        Outcome outcome = run(job(scratch));
        Result result = outcome.result();
        assertEquals(List.of(), outcome.failures());
        assertFalse(result.parts().isEmpty(), "the result is empty");
        assertDistinct(result.parts(Value.class).stream().map(Value::key));
        assertDistinct(result.parts(Check.class).stream().map(Check::key));
        assertDistinct(result.parts(Table.class).stream().map(Table::key));
        result.parts(Table.class)
                .forEach(table -> assertDistinct(table.columns().stream().map(Column::key)));
        assertFalse(figures(outcome).matches("(?s).*\\b(NaN|Infinity)\\b.*"), "the result prints NaN or Infinity");
        for (Plot plot : result.parts(Plot.class)) {
            // The letters of an embedded image can spell NaN by chance.
            String drawing = new Figure(plot).toSvg(800, 400).replaceAll("base64,[^\"]*", "");
            assertFalse(drawing.contains("NaN"), "plot " + plot.key() + " cannot be drawn");
        }
    }

    private static void assertDistinct(Stream<String> keys) {
        Set<String> seen = new HashSet<>();
        keys.forEach(key -> assertTrue(seen.add(key), "the key " + key + " is used twice"));
    }

    @Test
    void everyInputIsInTheProvenance() throws IOException {
        Job job = job(scratch);
        List<Path> read = new ArrayList<>();
        run(job).provenance().files().forEach(source -> read.add(source.path()));
        job.inputs()
                .values()
                .forEach(files -> files.forEach(file ->
                        assertTrue(read.contains(file.normalize()), file + " was not read through the context")));
    }

    @Test
    void anEmptyFileIsRefusedByName() throws IOException {
        Job job = job(scratch);
        Path empty = Files.createFile(scratch.resolve("nothing-in-it.csv"));
        for (Input input :
                engine().signature(job.analysis()).inputs().stream().limit(1).toList()) {
            String message = assertThrows(InputException.class, () -> run(job.withFile(input.key(), empty)))
                    .getMessage();
            assertTrue(message.contains("nothing-in-it.csv"), message);
            assertFalse(message.contains("Exception"), message);
        }
    }
}
