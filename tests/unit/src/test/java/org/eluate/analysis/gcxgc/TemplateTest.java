package org.eluate.analysis.gcxgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.SimulatedRun.Compound;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
    private static final List<String> ALKANES = List.of(
            "name=C7 rt1=1 rt2=1 marker=yes index=700",
            "name=C8 rt1=3 rt2=1 marker=yes index=800",
            "name=C9 rt1=5 rt2=1 marker=yes index=900",
            "name=C10 rt1=7 rt2=1 marker=yes index=1000",
            "name=target rt1=3.5 rt2=2");

    @TempDir
    Path folder;

    /** Everything is later by 8 to 15 s and higher by 0.15 s, which puts a stranger where the target was. */
    private static SimulatedRun shifted() {
        SimulatedRun run = new SimulatedRun(1, 480, 100, 4);
        for (int minute = 1; minute <= 7; minute += 2) {
            run.add(Compound.at(61 * minute + 7, 1.15, 10));
        }
        return run.add(Compound.at(61 * 3.5 + 7, 2.15, 3)).add(Compound.at(210, 2, 7));
    }

    private Result run(SimulatedRun run, String settings, List<String> peaks, String... groups) {
        Job job = Eluate.job(Gcxgc.ID, "period=4 " + settings, run.write(folder.resolve("run.cdf")));
        return Eluate.run(job.withSettings(job.settings()
                .withTexts(Template.PEAKS.key(), peaks)
                .withTexts(Template.GROUPS.key(), List.of(groups))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "phase=1.6 template-phase=0"})
    void markersCarryNamesAndIndicesToAShiftedRun(String phase) {
        Result result = run(shifted(), phase, ALKANES);
        Table named = result.table("template");
        assertThat(named.number(4, "volume")).isCloseTo(3, withinPercentage(1));
        assertThat(named.number(4, "retention_index")).isCloseTo(825, within(0.2));
        assertThat(named.number(4, "shift2_s")).isCloseTo(0.15, within(0.005));
        assertThat(result.table(Gcxgc.PEAKS).text((int) named.number(4, "peak") - 1, "name"))
                .isEqualTo("target");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aLargerStrangerInAMarkersWindowIsOutvoted() {
        Result result = run(shifted().add(Compound.at(180, 0.75, 50)), "", ALKANES);
        assertThat(result.table("template").number(1, "volume")).isCloseTo(10, withinPercentage(1));
        assertThat(result.table("template").number(4, "volume")).isCloseTo(3, withinPercentage(1));
        assertThat(result.warnings()).singleElement().asString().contains("Marker 'C8' is not used");
    }

    @Test
    void missingAndAmbiguousNamesAreWarnedOf() {
        Result result = run(
                shifted(),
                "match-window-1=5 match-window-2=0.3",
                List.of("name=A rt1=3.55 rt2=2.03", "name=B rt1=6 rt2=3"));
        assertThat(result.warnings())
                .containsExactly("More than one peak fits 'A'; the nearest has the name.", "No peak is found for B.");
    }

    @Test
    void groupsMoveWithTheMarkersAndReachAcrossTheEdge() {
        Result result = run(
                shifted().add(Compound.at(400, 0.4, 50)),
                "",
                ALKANES,
                "name=alkanes corners=\"0.5 0.9; 7.5 0.9; 7.5 1.1; 0.5 1.1\"",
                "name=wrapped corners=\"6 3.5; 7 3.5; 7 4.5; 6 4.5\"");
        Table groups = result.table(Gcxgc.GROUPS);
        assertThat(IntStream.range(0, 3).mapToObj(row -> groups.text(row, "peaks")))
                .containsExactly("4", "1", "2");
        assertThat(groups.number(0, "percent")).isCloseTo(40, within(0.1));
        assertThat(groups.number(1, "percent")).isCloseTo(50, within(0.1));
    }

    @Test
    void aPlaceTakenFromAShiftedRunComesBackToIt() {
        Scene scene = run(shifted(), "phase=0.7 template-phase=0", ALKANES)
                .attachment(Scene.class)
                .orElseThrow();
        List<Place> drawn = List.of(new Place(2, 1), new Place(6, 1.2), new Place(4, 3));
        Settings group =
                Template.group("drawn", drawn.stream().map(scene::inTemplate).toList());
        Result again = run(shifted(), "phase=0.7 template-phase=0", ALKANES, group.toString());
        List<Place> placed =
                again.attachment(Scene.class).orElseThrow().outlines().get(0);
        for (int i = 0; i < drawn.size(); i++) {
            assertThat(placed.get(i).rt1Min()).isCloseTo(drawn.get(i).rt1Min(), within(0.001));
            assertThat(placed.get(i).rt2S()).isCloseTo(drawn.get(i).rt2S(), within(0.001));
        }
    }

    @Test
    void aFaultyTemplateIsRefused() {
        assertThatThrownBy(() -> run(shifted(), "", List.of(), "name=line corners=\"1 1; 2 2\""))
                .hasMessageContaining("'line' needs three corners");
        assertThatThrownBy(() -> run(shifted(), "", List.of("name=A rt1=1 rt2=1", "name=A rt1=2 rt2=1")))
                .hasMessageContaining("a name of its own");
    }
}
