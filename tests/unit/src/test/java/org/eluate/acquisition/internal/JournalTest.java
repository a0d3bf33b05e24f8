package org.eluate.acquisition.internal;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Destination;
import org.eluate.acquisition.Station;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Status;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Path FROZEN = Fixtures.resource("acquisition/format-1.csv.journal");

    @TempDir
    Path folder;

    private List<Acquired> recover() {
        return new Station(Eluate.ENGINE, run -> {}).recover(Destination.of(folder.resolve("next.csv")));
    }

    private static int pointsIn(byte[] journal) throws IOException {
        return JournalFormat.read(new ByteArrayInputStream(journal))
                .map(Recording::size)
                .orElse(0);
    }

    @Test
    void aJournalOfFormat1IsRecoveredForEver() throws IOException {
        Files.copy(FROZEN, folder.resolve("run.csv.journal"));
        assertThat(recover()).singleElement().extracting(Acquired::name).isEqualTo("run-recovered.csv");

        Run run = Eluate.ENGINE.read(folder.resolve("run-recovered.csv"), Settings.DEFAULTS);
        Signal signal = (Signal) run.channel(1);
        assertThat(signal.values()).containsExactly(1.5, 2.5, NaN, NaN, -4, 1e-9);
        assertThat(signal.unit()).isEqualTo("µV");
        assertThat(signal.time().endMin() * 60).isCloseTo(0.55, within(1e-8));
        assertThat(run.metadata())
                .containsEntry(Run.SAMPLE, "Gasolina nº 1")
                .containsEntry("modulation_starts_s", "0.21200");
        assertThat(String.join(" ", run.warnings())).contains("recovered", "Clipped: too high", "A warning.");
        assertThat(folder.resolve("run.csv.journal")).doesNotExist();
        assertThat(recover()).isEmpty();
    }

    @Test
    void cutAnywhereItGivesItsWholeFramesAndNothingElse() throws IOException {
        byte[] whole = Files.readAllBytes(FROZEN);
        Set<Integer> sizes = new HashSet<>();
        for (int length = 0; length < whole.length; length++) {
            sizes.add(pointsIn(Arrays.copyOf(whole, length)));
        }
        assertThat(sizes).containsExactlyInAnyOrder(0, 3);
        assertThat(pointsIn(Arrays.copyOf(whole, whole.length + 4096))).isEqualTo(6);
        whole[whole.length - 40] ^= 1;
        assertThat(pointsIn(whole)).isEqualTo(3);
    }

    @Test
    void aNewerOrForeignJournalIsLeftAlone() {
        Path newer = Fixtures.write(folder, "a.csv.journal", "Eluate journal 2\nmore");
        Path foreign = Fixtures.write(folder, "b.csv.journal", "my notes");
        assertThat(recover().stream().map(Acquired::summary))
                .satisfiesExactly(
                        why -> assertThat(why).contains("a.csv.journal", "newer Eluate"),
                        why -> assertThat(why).contains("b.csv.journal", "no journal"));
        assertThat(newer).content().endsWith("more");
        assertThat(foreign).hasContent("my notes");
    }

    @Test
    void aRunThatIsUnderWayIsNotRecovered() {
        Recording recording =
                new Recording(new Recording.Header(new Readings("s", "V", 10), 0, 100, 0, 0, 1, Map.of()));
        recording.add(1, Status.OK);
        Journal journal = new Journal(folder.resolve("live.csv"), recording);
        journal.finish();
        assertThat(recover()).isEmpty();
        journal.release(false);
        assertThat(recover()).hasSize(1);
    }
}
