package org.eluate.acquisition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.eluate.acquisition.internal.ValveProgramme.Phase;
import org.eluate.core.settings.Settings;
import org.junit.jupiter.api.Test;

class ValveProgrammeTest {
    private static ValveProgramme of(String settings) {
        return ValveProgramme.of(Settings.parsePairs(settings)).orElseThrow();
    }

    @Test
    void aPeriodAloneMakesADualJetAndPhasesAloneMakeThePeriod() {
        assertThat(of("period=4").phases()).containsExactly(new Phase(2_000_000_000L, 1), new Phase(2_000_000_000L, 2));
        ValveProgramme quad = of("phase-ms=\"300 1200 300 1200\" phase-valves=\"1 + 4, 2+4, 2+3, off\"");
        assertThat(quad.phases()).extracting(Phase::valves).containsExactly(9, 10, 6, 0);
        assertThat(quad.periodSeconds()).isEqualTo(3);
        assertThat(quad.valveCount()).isEqualTo(4);
    }

    @Test
    void aProgrammeThatMakesNoSenseIsRefused() {
        Map.of(
                        "phase-ms=100", "two to four phases, not 1",
                        "phase-ms=\"1 2 3 4 5\"", "two to four phases, not 5",
                        "period=1 phase-ms=\"300 600\"", "add up to 900 ms",
                        "period=1 phase-valves=\"1, 1\"", "nothing would switch",
                        "period=1 phase-valves=\"1, 9\"", "'9' names no valves",
                        "phase-ms=\"5 5 5\" phase-valves=1,2", "3 phases, but valves for 2",
                        "phase-valves=1,2", "neither a period nor phases")
                .forEach((settings, why) ->
                        assertThatThrownBy(() -> of(settings)).hasMessageContaining(why));
    }

    @Property(seed = "10")
    void deadlinesNeverDrift(
            @ForAll @IntRange(min = 1, max = 9000) int first,
            @ForAll @IntRange(min = 1, max = 9000) int second,
            @ForAll @LongRange(min = 1, max = 100_000) long cycle) {
        ValveProgramme programme = of("phase-ms=\"" + first + " " + second + "\"");
        long deadline = (cycle * (first + second) + first) * 1_000_000;
        assertThat(programme.nanosOf(2 * cycle + 1)).isEqualTo(deadline);
        assertThat(programme.stepAt(deadline)).isEqualTo(2 * cycle + 1);
        assertThat(programme.stepAt(deadline - 1)).isEqualTo(2 * cycle);
    }
}
