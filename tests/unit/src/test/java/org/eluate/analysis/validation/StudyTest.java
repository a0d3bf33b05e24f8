package org.eluate.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eluate.analysis.validation.Runs.job;
import static org.eluate.analysis.validation.Runs.save;
import static org.eluate.analysis.validation.Runs.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.analysis.validation.Study.Status;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    /** A study as the first release wrote it. It is never edited: it must open for ever. */
    private static final Path FROZEN = Fixtures.resource("validation/study-1/study.job");

    @TempDir
    Path folder;

    private static Study studyOf(Result dossier) {
        return dossier.attachment(Study.class).orElseThrow();
    }

    private Path copyOfFrozen() throws IOException {
        try (Stream<Path> files = Files.list(FROZEN.getParent())) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder.resolve("study.job");
    }

    @Test
    void aStudyOfTheFirstFormatGivesItsFigures() {
        Result dossier = Eluate.run("validate", "", FROZEN);
        Table reporting = dossier.table("reporting_uncertainty");
        // MS within is 2 and MS between 18, so s_I² is 10; the means of the days have an s of 3.
        double expanded = 2 * Math.sqrt(10 / (1.12 * 1.12) + 12 * 12 + 3 / (1.12 * 1.12) + 7 * 7);

        assertThat(dossier.title()).isEqualTo("Validation dossier: Made-up figures");
        assertThat(studyOf(dossier).entries())
                .extracting(Study.Entry::status)
                .containsExactly(Status.PASS, Status.ACCEPTED, Status.PASS);
        assertThat(reporting.columns())
                .extracting(Column::key)
                .containsExactly("analyte", "from", "to", "unit", "relative_expanded_percent", "k");
        assertThat(IntStream.range(0, 4).mapToObj(column -> reporting.text(0, column)))
                .containsExactly("lead", "50", "200", "mg/kg");
        assertThat(reporting.number(0, "relative_expanded_percent")).isCloseTo(expanded, within(1e-9));
        assertThat(texts(dossier.table("precision_excluded"), "reason")).containsExactly("Spilled.");
    }

    @Test
    void anAcceptedFailureStaysVisibleButPassesAStrictRun() {
        Result dossier = Eluate.run("validate", "", FROZEN);

        assertThat(texts(dossier.table("exceptions"), "justification")).containsExactly("The client accepts 15 %.");
        assertThat(texts(dossier.table("trueness_accepted"), "verdict")).containsExactly("fail");
        assertThat(Eluate.command("validate", FROZEN, "--strict").status()).isZero();
    }

    @Test
    void aJustificationLapsesWhenItsFigureChanges() throws IOException {
        Path study = copyOfFrozen();
        Path results = folder.resolve("results.csv");
        Files.writeString(results, Files.readString(results).replace("116", "117"));
        Result dossier = Eluate.run("validate", "", study);

        assertThat(studyOf(dossier).status()).isEqualTo(Status.FAIL);
        assertThat(dossier.warnings()).anyMatch(warning -> warning.contains("has lapsed"));
        assertThat(Eluate.command("validate", study, "--strict").status()).isEqualTo(3);
    }

    @Test
    void aCharacteristicThatCannotBeReadDoesNotStopTheOthers() throws IOException {
        Path study = copyOfFrozen();
        Files.writeString(
                folder.resolve("uncertainty.job"), "format = 1\nanalysis = linearity\ninput.table = gone.csv\n");
        Outcome outcome = Eluate.ENGINE.run(Eluate.job("validate", "", study), Progress.NONE);

        assertThat(outcome.failures()).singleElement().asString().contains("gone.csv");
        assertThat(studyOf(outcome.result()).entries())
                .extracting(Study.Entry::status)
                .containsExactly(Status.PASS, Status.ACCEPTED, Status.INCOMPLETE);
        assertThat(studyOf(outcome.result()).entries().get(2).finding()).doesNotContain(folder.toString());
    }

    @Test
    void anAnalysisFromAnotherPluginJoinsAStudy() {
        Path calibration = save(
                job(folder, "calibrate", "", "concentration,response|1,10.1|2,19.8|3,30.2|4,39.9|5,50.1|6,59.9"),
                folder,
                "other");
        Result dossier = Eluate.run("validate", "", FROZEN, calibration);

        assertThat(studyOf(dossier).entries())
                .hasSize(4)
                .last()
                .satisfies(entry -> assertThat(entry.finding()).isNotEmpty());
        assertThat(dossier.number("other_slope")).isCloseTo(174.8 / 17.5, within(1e-9));
    }

    @Test
    void aNewStudyIsIncompleteUntilItsTablesAreFilled() {
        Path study = folder.resolve("lead.job");
        assertThat(Eluate.command("new-study", study, "--study-title", "Lead").status())
                .isZero();
        Outcome empty = Eluate.ENGINE.run(Eluate.job("validate", "", study), Progress.NONE);

        assertThat(empty.failures()).isEmpty();
        assertThat(studyOf(empty.result()).entries())
                .hasSameSizeAs(StudyTemplate.FULL.analyses())
                .allMatch(entry -> entry.status() == Status.INCOMPLETE);
        assertThat(empty.result().verdict()).isEqualTo(Verdict.FAIL);

        Fixtures.write(folder, "lead/precision.csv", "group,value\na,99\na,101\nb,100\nb,102\n");
        Fixtures.write(folder, "lead/recovery.csv", "matrix,added,found\nrice,100,97\nrice,100,103\n");
        assertThat(Eluate.run("validate", "", study)
                        .table("reporting_uncertainty")
                        .number(0, "relative_expanded_percent"))
                .isCloseTo(2 * Math.sqrt(2 / (1.005 * 1.005) + 9), within(1e-9));
        assertThat(Eluate.command("new-study", study).err()).contains("never overwritten");
    }

    @Test
    void everyCharacteristicCanBeStartedEmpty() {
        List<String> all = ValidationContractTest.CHARACTERISTICS.keySet().stream()
                .sorted()
                .toList();
        Job study = StudyTemplate.start(folder.resolve("all.job"), "", all, Eluate.ENGINE.extensions());

        assertThat(Eluate.ENGINE.run(study, Progress.NONE).failures()).isEmpty();
    }

    @Test
    void aStudyThatContainsItselfIsRefused() {
        Path study = Fixtures.write(folder, "loop.job", "format = 1\nanalysis = validate\ninput.study = loop.job\n");

        assertThat(Eluate.command("validate", study).err()).contains("circle");
    }

    @Test
    void theTheobromineExampleIsAcceptedWithThePublishedMistakesNamed() {
        Result dossier = Eluate.run("validate", "", Fixtures.example("theobromine/jobs/validation.job"));

        assertThat(studyOf(dossier).status()).isEqualTo(Status.ACCEPTED);
        assertThat(texts(dossier.table("reporting_uncertainty"), "from")).containsExactly("20", "500", "2000");
        assertThat(dossier.value("accepted_matrices").text()).contains("feed").doesNotContain("soy");
        assertThat(String.join("\n", dossier.warnings()))
                .contains("Too few", "repeat an earlier one", "is below repeatability", "lies under its evidence")
                .doesNotContain("lapsed");
    }

    @Test
    void theMercuryExampleCannotBeExtendedToRice() {
        Result dossier = Eluate.run("validate", "", Fixtures.example("mercury/jobs/validation.job"));

        assertThat(studyOf(dossier).entries())
                .filteredOn(entry -> entry.status().compareTo(Status.ACCEPTED) > 0)
                .extracting(Study.Entry::name)
                .containsExactly("uncertainty", "extension");
        assertThat(texts(dossier.table("extension_figures"), "earlier_percent")).startsWith("4.50", "4.00");
        assertThat(texts(dossier.table("extension_figures"), "new_percent")).startsWith("2.14", "2.54");
    }

    @Test
    void aNewMatrixIsTestedAgainstTheEarlierStudy() {
        Path worse = save(job(folder, "precision", "", "group,value|a,90|a,110|b,92|b,112|c,88|c,108"), folder, "new");
        Result result = Eluate.run(Eluate.job("matrix-extension", "", worse).withFile("earlier", FROZEN));

        assertThat(result.check("cv_r").statistic()).isCloseTo(200 / (2 / (1.12 * 1.12)), within(1e-9));
        assertThat(result.check("cv_r").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.check("complete").working()).contains("Mean recovery", "Expanded uncertainty");
    }

    @Test
    void evidenceInOtherUnitsAndForSeveralAnalytesFindsItsRange() {
        Path precision = save(
                job(
                        folder,
                        "precision",
                        "",
                        "analyte,group,value (mg/kg)|Pb,a,9|Pb,a,11|Pb,b,9|Pb,b,11|Cd,a,99|Cd,a,101|Cd,b,99|Cd,b,101"),
                folder,
                "precision");
        Path recovery = save(
                job(folder, "recovery", "", "analyte,added (µg/kg),found (µg/kg)|Pb,10000,9700|Cd,100000,104000"),
                folder,
                "recovery");
        Table reporting = Eluate.run("validation-uncertainty", "range-cut=50", precision, recovery)
                .table("reporting_uncertainty");

        assertThat(texts(reporting, "analyte")).containsExactly("Pb", "Cd");
        assertThat(texts(reporting, "to")).containsExactly("50", "");
        assertThat(reporting.number(1, "relative_expanded_percent")).isCloseTo(2 * Math.sqrt(2 + 16), within(1e-9));
    }
}
