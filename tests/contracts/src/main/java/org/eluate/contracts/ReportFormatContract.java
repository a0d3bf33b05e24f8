package org.eluate.contracts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.report.Report;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Quantity;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.junit.jupiter.api.Test;

/** What every report format must do. Extend it, and say how to read the text back from a document. */
public abstract class ReportFormatContract {
    private static final String HASH = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    /** The format. */
    protected abstract ReportFormat format();

    /** The text that a reader of the document sees. Markup and formulas that a viewer would run are not text. */
    protected abstract String visibleText(byte[] document) throws IOException;

    /** A document of one result. */
    protected final byte[] write(Result result) throws IOException {
        Provenance provenance = new Provenance(
                Job.of("assay").plus(Edit.parse("exclude row=4 reason=\"air bubble\"")),
                "1.2.3",
                List.of(new Provenance.Source(Path.of("runs", "rice.cdf"), HASH)),
                List.of(new Provenance.Applied("oven", "Oven", List.of("650"), "°C", true)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ZonedDateTime created = ZonedDateTime.parse("2026-03-04T10:15:00Z");
        format().write(
                        new Report(
                                "Laboratório Químico",
                                "analyst",
                                created,
                                List.of(new Outcome(result, provenance, List.of()))),
                        out);
        return out.toByteArray();
    }

    private void assertShows(Result result, String... expected) throws IOException {
        String text = visibleText(write(result));
        for (String each : expected) {
            assertTrue(text.contains(each), () -> "'" + each + "' is not in:\n" + text);
        }
        assertFalse(text.contains("NaN"), text);
    }

    @Test
    void itCarriesWhatTheResultWasMadeFrom() throws IOException {
        assertShows(
                Result.builder("Assay").build(),
                "Assay",
                "Laboratório Químico",
                "1.2.3",
                "rice.cdf",
                HASH,
                "650 °C",
                "air bubble");
    }

    @Test
    void itCarriesValuesWarningsAndVerdicts() throws IOException {
        Result result = Result.builder("Assay")
                .value("mercury", "Mercury", new Quantity(12.34, 0.56, "µg/kg"))
                .value("missing", "Not measured", Double.NaN, "pA × s")
                .add(Check.atMost("rsd", "Repeatability", 7.5, 5, "%", "100 × 0.75 / 10"))
                .add(Check.notApplicable("drift", "Drift", "one injection only"))
                .warn("The blank is missing.")
                .build();
        assertShows(
                result, "12.34", "0.56", "µg/kg", "fail", "not applicable", "100 × 0.75 / 10", "The blank is missing.");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String[] names = {"=1+1", "<script>alert(1)</script>", "@SUM(A1)", "a \"b\", c & d"};
        Table.Builder table = Table.builder("samples", "Samples", Column.of("name", "Name"));
        List.of(names).forEach(table::row);
        Layer line = new Layer.Line(names[1], Series.segment(0, 0, 1, 1), Style.INK);
        Plot plot = Plot.of("plot", names[1], Axis.of(names[1], ""), Axis.of("y", ""), List.of(line));
        assertShows(
                Result.builder(names[0])
                        .add(table.build())
                        .add(plot)
                        .warn(names[2])
                        .build(),
                names);
    }

    @Test
    void aLongTableLosesNoRow() throws IOException {
        Table.Builder table = Table.builder("rows", "Rows", Column.of("name", "Name"), Column.of("n", "Number"));
        String[] names = new String[700];
        for (int row = 0; row < names.length; row++) {
            names[row] = "vial" + row + "x";
            table.row(names[row], row);
        }
        assertShows(Result.builder("Long").add(table.build()).build(), names);
    }
}
