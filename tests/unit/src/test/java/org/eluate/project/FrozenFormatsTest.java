package org.eluate.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.eluate.acquisition.Conditions;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files under {@code frozen} are as format 1 wrote them. They are never rewritten. */
class FrozenFormatsTest {
    private static final Path FROZEN = Fixtures.resource("frozen/project-1");

    @Test
    void aProjectOfFormatOneOpensWholeAndCanBeWorkedIn(@TempDir Path copy) throws IOException {
        FileUtils.copyDirectory(FROZEN.toFile(), copy.toFile());
        try (Project project = Project.open(copy, "")) {
            assertThat(project.results())
                    .extracting(SavedResult::name, SavedResult::version, SavedResult::lockedBy)
                    .containsExactly(tuple("line", 1, "analyst"), tuple("line", 2, ""), tuple("days", 1, ""));
            assertThat(project.audit())
                    .hasSize(11)
                    .extracting(AuditEntry::reason)
                    .contains("air bubble", "reviewed");
            Job job = JobFile.read(copy.resolve("jobs/line.job"));
            assertThat(project.save("line", Eluate.ENGINE.run(job, Progress.NONE), "")
                            .version())
                    .isEqualTo(3);

            Result verified = project.verify(Eluate.ENGINE, "435ccfd2e8c0f58f", Progress.NONE);
            assertThat(verified.table("findings").rows()).isEmpty();
            assertThat(verified.verdict()).isEqualTo(Verdict.PASS);
        }
    }

    @Test
    void aJobAndAMethodOfFormatOneGiveTheLeastSquaresLine() {
        Job job = JobFile.read(FROZEN.resolve("jobs/line.job"));
        assertThat(JobFile.read(FROZEN.resolve("methods/line.method")).settings())
                .isEqualTo(job.settings());
        assertThat(Eluate.run(job).table("unknowns").number(0, "concentration"))
                .isCloseTo((6 - 1.25) / 1.9, within(1e-12));
    }

    @Test
    void everyWordOfFormatOneKeepsItsUnitAndItsDefault() throws IOException {
        List<String> frozen = Files.readAllLines(Fixtures.resource("frozen/vocabulary-1.txt"));
        assertThat(frozen).isNotEmpty().isSubsetOf(Vocabulary.of(Eluate.ENGINE));
    }

    @Test
    void conditionsOfFormatOneOpen() {
        Settings conditions =
                Conditions.read(Fixtures.resource("frozen/format-1.conditions"), Eluate.ENGINE.extensions());
        assertThat(conditions).isEqualTo(Settings.parsePairs("driver=simulator minutes=30 rate=200 period=4"));
    }

    @Test
    void preferencesOfFormatOneOpen() {
        Path own = UserPreferences.folder();
        System.setProperty("eluate.user", Fixtures.resource("frozen/user-1").toString());
        try {
            assertThat(UserPreferences.load()).isEqualTo(new UserPreferences("Laboratório Central", "analyst"));
        } finally {
            System.setProperty("eluate.user", own.toString());
        }
    }
}
