package org.eluate.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.SimulatedTrace;
import org.eluate.analysis.simdist.SimulatedRuns;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Report;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.project.Project;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;

/** The kinds of work whose growth no other benchmark measures, each with the size of a large but usual input. */
public enum Workload {
    PEAKS(50, (in, peaks) -> job("peaks", "", in.run(peaks, 1))),
    DECONVOLVE(20, (in, peaks) -> job("peaks", "deconvolve=yes", in.run(peaks, 1))),
    SUITABILITY(20, (in, peaks) -> job("suitability", "", in.run(peaks, 1), in.run(peaks, 2), in.run(peaks, 3))),
    INFO(50, (in, peaks) -> job("info", "", in.run(peaks, 1))),
    SPECTRA(5, (in, peaks) -> job("spectra", "", in.spectra(peaks))),
    CALIBRATE(500, (in, rows) -> job("calibrate", "", curve(in, rows))),
    HUBER(500, (in, rows) -> job("calibrate", "huber=3", curve(in, rows))),
    HPLC(100, Workload::sequence),
    DMA(300, Workload::mercury),
    TLC(300_000, Workload::plate),
    SIMDIST(10, Workload::distillation),
    BUDGET(100, Workload::budget),
    STANDARDS(14, Workload::solutions),
    NATURAL_GAS(9, Workload::gas),
    LINEARITY(500, (in, rows) -> job("linearity", "", curve(in, rows))),
    WORKING_RANGE(500, (in, rows) -> job("working-range", "", curve(in, rows))),
    DETECTION_LIMITS(500, (in, rows) -> job("detection-limits", "", curve(in, rows))),
    OUTLIERS(1000, (in, rows) -> job("outliers", "", in.table("t", "value", rows, row -> "" + in.near(50)))),
    REPEATABILITY(1000, (in, rows) -> job("repeatability", "", groups(in, "matrix,value", rows, ""))),
    TRUENESS(1000, (in, rows) -> job("trueness", "", groups(in, "group,value,reference", rows, ",50"))),
    RECOVERY(1000, (in, rows) -> job("recovery", "", groups(in, "matrix,found,added", rows, ",50"))),
    PROFICIENCY(300, (in, rows) -> job("proficiency", "", groups(in, "round,value,assigned,sd", rows, ",50,1"))),
    COMPARISON(1000, Workload::comparison),
    ROBUSTNESS(800, Workload::robustness),
    PDF(1000, (in, rows) -> report(in, rows, "pdf")),
    XLSX(1000, (in, rows) -> report(in, rows, "xlsx")),
    HTML(1000, (in, rows) -> report(in, rows, "html")),
    VERIFY(100, Workload::verify);

    private interface Preparation {
        Runnable of(SimulatedInputs in, int size) throws IOException;
    }

    private final int usual;
    private final Preparation preparation;

    Workload(int usual, Preparation preparation) {
        this.usual = usual;
        this.preparation = preparation;
    }

    Runnable prepare(SimulatedInputs in, int times) throws IOException {
        return preparation.of(in, usual * times);
    }

    private static Runnable job(String analysis, String settings, Path... files) {
        return job(Eluate.job(analysis, settings, files));
    }

    private static Runnable job(Job job) {
        return () -> Eluate.run(job);
    }

    private static Job with(Job job, String key, List<String> rows) {
        return job.withSettings(job.settings().withTexts(key, rows));
    }

    private static Path curve(SimulatedInputs in, int rows) {
        return in.table("curve", "concentration,response", rows, row -> 1 + row / 5 + "," + in.near(10 + row / 5 * 10));
    }

    private static Path groups(SimulatedInputs in, String header, int rows, String rest) {
        return in.table("groups", header, rows, row -> "g" + row / 5 + "," + in.near(50) + rest);
    }

    private static Runnable sequence(SimulatedInputs in, int rows) {
        return job(
                "hplc",
                "",
                in.table("sequence", "file,role,sample,concentration,unit,rt_min,mass_g,volume_ml", rows, row -> {
                    int level = 1 + row % 6;
                    new SimulatedTrace(row)
                            .peak(5.2, 100 * level)
                            .write(in.folder().resolve(row + ".cdf"));
                    return row
                            + (row < 6
                                    ? ".cdf,standard,," + level + ",mg/L,5.2,,"
                                    : ".cdf,unknown,s" + row / 2 + ",,,5.2,1,10");
                }));
    }

    private static Runnable mercury(SimulatedInputs in, int rows) {
        Path readings = in.table(
                "readings",
                "date,sample,role,cell,portion_g,absorbance",
                rows,
                row -> "2020-03-02,s" + row / 2 + ",unknown,long,0.25," + in.near(0.19));
        return job(Eluate.job("dma", "", readings)
                .withFile("calibration", Fixtures.example("mercury/data/calibration.csv")));
    }

    private static Runnable plate(SimulatedInputs in, int pixels) throws IOException {
        int side = (int) Math.sqrt(pixels);
        Job job = Eluate.job("tlc", "plate-origin=" + side / 10 + " plate-front=" + side * 9 / 10, in.plate(side));
        List<String> lanes = IntStream.rangeClosed(1, SimulatedInputs.PLATE_LANES)
                .mapToObj(lane -> "x=" + lane * side / (SimulatedInputs.PLATE_LANES + 1)
                        + (lane == 4 ? " sample=drink" : " role=standard concentration=" + lane))
                .toList();
        return job(with(with(job, "lane", lanes), "band", List.of("name=dye rf=0.5")));
    }

    private static Runnable distillation(SimulatedInputs in, int hertz) {
        SimulatedRuns runs = new SimulatedRuns(20, hertz);
        Path sample = runs.write(runs.fuel(1, 0), "", in.folder().resolve("fuel.cdf"));
        return job(Eluate.job("simdist", "mixture=\"6-10 12-20\" solvent-end=0.6", sample)
                .withFile("blank", runs.write(runs.blank(0), "", in.folder().resolve("blank.cdf")))
                .withFile(
                        "calibration",
                        runs.write(runs.paraffins(0, 0), "", in.folder().resolve("paraffins.cdf"))));
    }

    private static Runnable budget(SimulatedInputs in, int inputs) {
        Path table = in.table("inputs", "name,value,u", inputs, row -> "x" + row + "," + in.near(1) + ",0.01");
        String model = IntStream.range(0, inputs).mapToObj(i -> "x" + i).collect(Collectors.joining(" + ", "y = ", ""));
        return job(with(Eluate.job("uncertainty", "trials=20000", table), "model", List.of(model)));
    }

    private static Runnable solutions(SimulatedInputs in, int rows) {
        Path tree = in.table(
                "solutions",
                "name,parent,concentration,u,unit,pipette,aliquot_ml,flask",
                rows,
                row -> row == 0 ? "s0,,947,7,mg/L,,," : "s" + row + ",s" + row / 8 + ",,,,P0.2,0.1,F10");
        return job(Eluate.job("standards", "", tree)
                .withFile("register", Fixtures.example("standard-solutions/data/register.csv"))
                .withFile("fillings", Fixtures.example("standard-solutions/data/flask-fillings.csv")));
    }

    private static Runnable gas(SimulatedInputs in, int components) {
        Path certificate = in.table(
                "certificate",
                "component,certified,expanded,k",
                components,
                row -> "c" + row + "," + 100.0 / components + ",0.01,2");
        Path areas = in.table(
                "areas",
                "component,standard_area,sample_area",
                components,
                row -> "c" + row + "," + in.near(100) + "," + in.near(100));
        return job(Eluate.job("natural-gas", "area-repeatability=0.2 trials=20000")
                .withFile("certificate", certificate)
                .withFile("areas", areas));
    }

    private static Runnable comparison(SimulatedInputs in, int rows) {
        return job(
                "method-comparison",
                "",
                in.table("pairs", "reference,candidate", rows, row -> in.near(10 + row) + "," + in.near(10 + row)));
    }

    private static Runnable robustness(SimulatedInputs in, int rows) {
        return job(
                "robustness",
                "",
                in.table(
                        "design",
                        "flow,ph,oven,value",
                        rows,
                        row -> row % 2 + "," + row / 2 % 2 + "," + row / 4 % 2 + "," + in.near(50)));
    }

    private static Runnable report(SimulatedInputs in, int rows, String ending) {
        Table.Builder table = Table.builder(
                "results",
                "Results",
                Column.of("sample", "Sample"),
                Column.of("value", "Value"),
                Column.of("flag", "Flag"));
        IntStream.range(0, rows).forEach(row -> table.row("sample " + row, in.near(50), row % 9 == 0 ? "held" : ""));
        Outcome source = Eluate.ENGINE.run(Eluate.job("calibrate", "", curve(in, 30)), Progress.NONE);
        Outcome outcome =
                new Outcome(Result.builder("Results").add(table.build()).build(), source.provenance(), List.of());
        return () -> Eluate.ENGINE.write(
                new Report("", "analyst", ZonedDateTime.parse("2026-01-01T12:00Z"), List.of(outcome)),
                in.folder().resolve("report." + ending));
    }

    private static Runnable verify(SimulatedInputs in, int results) {
        Path folder = in.folder().resolve("project");
        try (Project project = Project.create(folder, "Scaling", "analyst")) {
            for (int i = 0; i < results; i++) {
                Path table = in.table("t" + i, "concentration,response", 6, row -> row + "," + in.near(1 + row));
                project.save("r" + i, Eluate.ENGINE.run(Eluate.job("calibrate", "", table), Progress.NONE), "");
            }
        }
        return () -> {
            try (Project project = Project.openReadOnly(folder)) {
                if (project.verify(Eluate.ENGINE, "", Progress.NONE).verdict() != Verdict.PASS) {
                    throw new IllegalStateException("the project does not verify");
                }
            }
        };
    }
}
