package org.eluate.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.plot.Plot;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Link;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows every link of every example, and of every result that a link leads to. */
class ExampleLinksTest {
    private static final Map<Job, Result> RESULTS = new HashMap<>();

    static List<String> jobs() throws IOException {
        Path examples = Fixtures.example("");
        try (Stream<Path> files = Files.walk(examples, 3)) {
            return files.map(file -> examples.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches(".*/jobs/.*\\.job"))
                    .sorted()
                    .toList();
        }
    }

    @AfterAll
    static void forgetResults() {
        RESULTS.clear();
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void everyLinkLeadsToAJobThatRunsAndHasItsFocus(String example) {
        for (Link link : reachableFrom(example)) {
            Result target = run(link.job());
            String[] focus = link.focus().split(":");
            if (focus.length == 2) {
                assertThat(target.table(focus[0]).rows())
                        .as(link.toString())
                        .hasSizeGreaterThan(Integer.parseInt(focus[1]));
            } else if (!link.focus().isEmpty()) {
                assertThat(Stream.concat(
                                target.parts(Table.class).stream().map(Table::key),
                                target.parts(Plot.class).stream().map(Plot::key)))
                        .as(link.toString())
                        .contains(link.focus());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "theobromine/jobs/feed.job, the uncertainty budget;the calibration;the peak;the raw file;its preparation",
        "mercury/jobs/rice.job, the uncertainty budget;the calibration",
        "dye-plate/jobs/plate.job, the calibration;the plate",
        "natural-gas/jobs/from-chromatograms.job, the peak"
    })
    void theChainBehindAResultIsWhole(String example, String steps) {
        for (String step : steps.split(";")) {
            assertThat(reachableFrom(example))
                    .extracting(Link::label)
                    .anyMatch(label -> label.startsWith("Show " + step));
        }
    }

    private static List<Link> reachableFrom(String example) {
        Deque<Job> waiting = new ArrayDeque<>(Eluate.ENGINE.split(JobFile.read(Fixtures.example(example))));
        Set<Job> seen = new HashSet<>(waiting);
        List<Link> links = new ArrayList<>();
        while (!waiting.isEmpty()) {
            List<Link> own = run(waiting.pop()).parts(Table.class).stream()
                    .flatMap(table -> table.links().values().stream())
                    .flatMap(List::stream)
                    .toList();
            links.addAll(own);
            own.stream().map(Link::job).filter(seen::add).forEach(waiting::add);
        }
        return links;
    }

    private static Result run(Job job) {
        return RESULTS.computeIfAbsent(job, fresh -> {
            Outcome outcome = Eluate.ENGINE.run(fresh, Progress.NONE);
            assertThat(outcome.failures()).isEmpty();
            return outcome.result();
        });
    }
}
