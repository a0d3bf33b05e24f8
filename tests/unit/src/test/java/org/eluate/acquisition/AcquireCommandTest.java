package org.eluate.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eluate.project.Project;
import org.eluate.testing.Eluate;
import org.eluate.testing.Eluate.Output;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcquireCommandTest {
    @TempDir
    Path folder;

    @Test
    void aRunGoesIntoAProjectWithItsPeaksReportAndAuditEntries() throws IOException {
        Path project = folder.resolve("lab");
        Project.create(project, "Lab", "analyst").close();
        Path method = Fixtures.write(folder, "gc.method", "format = 1\nanalysis = peaks\n");
        Path conditions = folder.resolve("fast.conditions");
        Eluate.command("acquire", "--minutes", 0.07, "--rate", 200, "--save-conditions", conditions);

        Output output = Eluate.command(
                "acquire",
                "--conditions",
                conditions,
                "--sample",
                "Mix #1",
                "--method",
                method,
                "--json",
                "--strict",
                project);

        assertThat(output.status()).as(output.err()).isZero();
        JsonNode json = new ObjectMapper().readTree(output.out());
        assertThat(json.at("/values/output").asText()).matches("\\d{4}-\\d\\d-\\d\\d_\\d{6}_Mix-1\\.csv");
        assertThat(json.at("/tables/peaks").findValues("area").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {100, 250, 50, 400, 20, 150}, within(0.2));
        assertThat(project.resolve("reports")).isDirectoryContaining("glob:**Mix-1.html");
        assertThat(Project.openReadOnly(project).results()).hasSize(1);
        assertThat(Eluate.command("verify", project).status()).isZero();
    }

    @Test
    void mistakesAreToldInOneLineWithTheRightStatus() {
        Path out = folder.resolve("run.csv");
        assertRefused(2, "at least 0.01", "--rate", 0, out);
        assertRefused(2, "needs a port", "--driver", "dataq", out);
        assertRefused(2, "the run's own file", "--report", out, out);
        assertRefused(1, "there is no port", "--driver", "dataq", "--port", folder.resolve("absent"), out);
        assertRefused(1, "its ending must be", folder.resolve("run.doc"));
        assertRefused(1, "no such file or folder", folder.resolve("absent/run.csv"));
        assertThat(folder).isEmptyDirectory();
    }

    private static void assertRefused(int status, String why, Object... arguments) {
        Output output = Eluate.command(
                Stream.concat(Stream.of("acquire"), Arrays.stream(arguments)).toArray());
        assertThat(output.err()).contains(why).hasLineCount(1);
        assertThat(output.status()).isEqualTo(status);
    }
}
