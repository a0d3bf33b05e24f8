package org.eluate.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.core.Progress;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Engine;
import org.eluate.runtime.support.Hashes;
import org.eluate.testing.Fixtures;
import org.eluate.testing.Sum;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
    @TempDir
    Path scratch;

    private Project project;
    private Path table;
    private Job job;

    @BeforeEach
    void create() {
        project = Project.create(scratch.resolve("lab"), "Lab", "analyst");
        table = Fixtures.write(scratch, "numbers.csv", "value\n1\n2\n4\n");
        job = Job.of("sum").withFile("table", table);
    }

    @AfterEach
    void close() {
        project.close();
    }

    private static Outcome run(Job job) {
        return Sum.ENGINE.run(job, Progress.NONE);
    }

    private static List<String> findings(Project project, Engine engine, String head) {
        Table found = project.verify(engine, head, Progress.NONE).table("findings");
        return IntStream.range(0, found.rows().size())
                .mapToObj(row -> found.text(row, 0))
                .toList();
    }

    private void sql(String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:sqlite:" + project.folder().resolve("project.sqlite"));
                Statement statement = connection.createStatement()) {
            for (String each : statements) {
                statement.execute(each);
            }
        }
    }

    @Test
    void theTrailSaysWhatChangedFromWhatToWhatAndWhy() {
        project.save("it's", run(job), "");
        Fixtures.write(scratch, "numbers.csv", "value\n1\n3\n4\n");
        Job changed = job.withSettings(Settings.parsePairs("factor=2")).plus(Edit.parse("exclude row=1 reason=spill"));
        assertThat(project.save("it's", run(changed), "retyped").version()).isEqualTo(2);
        assertThat(project.audit())
                .allMatch(entry -> entry.who().startsWith("analyst"))
                .extracting(AuditEntry::action, AuditEntry::oldValue, AuditEntry::newValue, AuditEntry::reason)
                .contains(
                        tuple("change setting", "(default)", "2", "retyped"),
                        tuple("manual edit", "", "exclude row=1", "spill"),
                        tuple("change input", "2", "3", "retyped"));
    }

    @Test
    void anOldVersionComesBackAfterItsInputIsGoneAndTheProjectHasMoved() throws IOException {
        SavedResult saved = project.save("sum", run(job), "");
        assertThat(project.save("sum", run(job), "")).isEqualTo(saved);
        Files.delete(table);
        Project moved = Project.openReadOnly(Files.move(
                project.folder(), Files.createDirectory(scratch.resolve("far")).resolve("away")));
        assertThat(findings(moved, Sum.ENGINE, "")).isEmpty();
        assertThat(moved.recompute(saved, Sum.ENGINE, Progress.NONE).result().number("sum"))
                .isEqualTo(7);
        assertThat(run(moved.checkOut(saved)).result().number("sum")).isEqualTo(7);
    }

    @Test
    void aResultThatNoLongerRecomputesIsNamedAndCannotBeLocked() {
        SavedResult saved = project.save("sum", run(job), "");
        assertThat(findings(project, Sum.biased(1e-6), ""))
                .contains("sum, version 1: values.sum was 7.0 and is now 7.000001");
        assertThatThrownBy(() -> project.lock(saved, "", Sum.biased(1), Progress.NONE))
                .hasMessageContaining("cannot be locked");
        project.lock(saved, "", Sum.ENGINE, Progress.NONE);
        assertThat(project.results()).singleElement().matches(SavedResult::isLocked);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "no_update_audit|UPDATE audit SET who = 'other' WHERE number = 1|entry 1 of the audit trail",
                "no_delete_audit|DELETE FROM audit WHERE number = 1|entry 1 of the audit trail is missing",
                "no_update_results|UPDATE results SET who = 'other'|not what the audit trail says",
                "no_delete_results|DELETE FROM results|it was saved, and is gone"
            })
    void theDatabaseRefusesChangesAndForcedOnesAreFound(String guard, String change, String finding)
            throws SQLException {
        project.save("sum", run(job), "");
        assertThatThrownBy(() -> sql(change)).hasMessageContaining("append-only");
        sql("DROP TRIGGER " + guard, change);
        assertThat(findings(project, Sum.ENGINE, "")).singleElement().asString().contains(finding);
    }

    @Test
    void onlyANotedHeadShowsThatTheEndWasCutOff() throws SQLException {
        project.addRaw(table);
        String head = project.audit().get(1).hash();
        assertThat(findings(project, Sum.ENGINE, head)).isEmpty();
        sql("DROP TRIGGER no_delete_audit", "DELETE FROM audit WHERE number = 2");
        assertThat(findings(project, Sum.ENGINE, "")).isEmpty();
        assertThat(findings(project, Sum.ENGINE, head))
                .singleElement()
                .asString()
                .contains("cut short");
    }

    @Test
    void aRawFileIsNeverReplaced() throws IOException {
        Path first = project.addRaw(table);
        assertThat(project.addRaw(table)).isEqualTo(first);
        Path second = project.addRaw(Fixtures.write(scratch, "numbers.csv", "abc"));
        assertThat(first).hasContent("value\n1\n2\n4\n");
        assertThat(second).hasFileName("numbers.csv");
        assertThat(project.rawFiles())
                .containsEntry("raw/2/numbers.csv", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        assertThatThrownBy(() -> project.write(first, "x", "")).hasMessageContaining("can be changed");
        Files.writeString(first, "value\n9\n");
        assertThatThrownBy(() -> project.save("sum", run(job.withFile("table", first)), ""))
                .hasMessageContaining("has changed");
    }

    @Test
    void anInputThatChangedAfterTheCalculationIsNotSavedAsItsSource() {
        Outcome outcome = run(job);
        Fixtures.write(scratch, "numbers.csv", "value\n5\n");
        assertThatThrownBy(() -> project.save("sum", outcome, "")).hasMessageContaining("calculate again");
        assertThat(project.results()).isEmpty();
    }

    @Test
    void aSecondWriterMayOnlyReadUntilTheFirstCloses() {
        try (Project second = Project.open(project.folder(), "other")) {
            assertThat(second.audit()).hasSize(1);
            assertThatThrownBy(() -> second.addRaw(table)).hasMessageContaining("another window");
        }
        project.close();
        try (Project second = Project.open(project.folder(), "other")) {
            assertThat(second.readOnlyReason()).isEmpty();
        }
    }

    @Test
    void aNewerFormatIsRefusedUntouched() throws SQLException {
        project.close();
        sql("PRAGMA user_version = 2");
        for (String descriptor : List.of("format = 1", "format = 2")) {
            Fixtures.write(project.folder(), Project.DESCRIPTOR, descriptor);
            String before = Hashes.of(project.folder());
            assertThatThrownBy(() -> Project.open(project.folder(), ""))
                    .hasMessageContaining("format 2 needs a newer Eluate");
            assertThat(Hashes.of(project.folder())).isEqualTo(before);
        }
    }

    @Test
    void figuresAreCollectedFromTheNewestVersionOfEachResult() {
        project.save("monday", run(job), "");
        project.save("tuesday", run(job.withSettings(Settings.parsePairs("factor=2"))), "");
        project.save("monday", run(job.withSettings(Settings.parsePairs("factor=3"))), "");
        Table sums = Listings.collect(project, "sum", List.of()).table("collected");
        assertThat(List.of(sums.number(0, "sum"), sums.number(1, "sum"))).containsExactly(21.0, 14.0);
        Table terms = Listings.collect(project, "sum.terms", List.of("row=3")).table("collected");
        assertThat(terms.rows()).hasSize(2);
        assertThat(terms.number(1, "value")).isEqualTo(4);
    }
}
