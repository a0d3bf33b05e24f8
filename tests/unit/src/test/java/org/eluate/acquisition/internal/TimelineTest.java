package org.eluate.acquisition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eluate.core.driver.Status;
import org.junit.jupiter.api.Test;

/** Plays a device of 100 Hz whose readings are their true tick numbers, on a made-up host clock. */
class TimelineTest implements Timeline.Listener {
    private static final Status OVERFLOW = new Status(Status.Reason.OVERFLOW, "test");

    private final SampleClock clock = new SampleClock(100, 0);
    private final Timeline timeline = new Timeline(clock, this);
    private final Batch batch = new Batch(() -> -1);
    private final Random latency = new Random(3);
    private final List<Double> values = new ArrayList<>();
    private final List<Long> starts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @Override
    public void tick(long number, double value, Status status) {
        values.add(value);
    }

    @Override
    public void start(long number) {
        starts.add(number);
    }

    @Override
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    private void play(int from, int to) {
        for (int tick = from; tick < to; tick++) {
            batch.reading(tick);
            // The first reading after a pause is badly late, as on a busy host.
            long late = tick == from && from > 0 ? 80_000_000 : latency.nextInt(4_000_000);
            timeline.accept(batch.take(), tick * 10_000_000L + late);
        }
    }

    @Test
    void afterALossEveryReadingIsBackAtItsTrueTime() {
        play(0, 500);
        batch.lost(OVERFLOW);
        batch.startContact(false);
        play(637, 900);
        batch.lost(OVERFLOW);
        batch.reading(-1);
        batch.startContact(true);
        batch.lost(OVERFLOW);
        play(905, 1000);
        assertThat(values).hasSize(1000);
        for (int tick = 0; tick < 1000; tick++) {
            boolean lost = tick >= 500 && tick < 637 || tick >= 900 && tick < 905;
            assertThat(values.get(tick)).isEqualByComparingTo(lost ? Double.NaN : tick);
        }
        assertThat(starts).containsExactly(905L);
        assertThat(warnings).allMatch(warning -> warning.contains("count of readings was lost"));
    }

    @Test
    void aDeviceThatNeverReturnsLeavesAGapUpToTheEnd() {
        play(0, 300);
        batch.lost(OVERFLOW);
        timeline.accept(batch.take(), 3_000_000_000L);
        timeline.flush(5_000_000_000L);
        assertThat(values.subList(300, values.size())).hasSize(200).containsOnly(Double.NaN);
    }

    @Test
    void readingsThatVanishUnannouncedAreNoticedButAStalledHostIsNot() {
        play(0, 500);
        IntStream.range(500, 650).forEach(batch::reading);
        timeline.accept(batch.take(), 6_500_000_000L);
        play(650, 1500);
        assertThat(warnings).isEmpty();
        play(1550, 2500);
        assertThat(warnings).singleElement().asString().contains("fell 0.50 s behind");
    }

    @Property(seed = "11", tries = 20)
    void theClocksAreRelatedToAFractionOfAMillisecondDespiteDriftAndStalls(
            @ForAll @IntRange(min = -5000, max = 5000) int ppm) {
        SampleClock own = new SampleClock(100, 0);
        Random random = new Random(ppm);
        double nanosATick = 1e7 * (1 + ppm / 1e6);
        for (int tick = 0; tick < 60_000; tick += 4) {
            double late = -3e6 * Math.log(random.nextDouble()) + (tick / 300 % 7 == 0 ? 2e8 : 0);
            own.mark(tick, Math.round(tick * nanosATick + late));
        }
        assertThat(own.drift() * 1e6).isCloseTo(ppm, within(0.5));
        assertThat(own.tickAt(Math.round(59_000 * nanosATick))).isCloseTo(59_000, within(0.02));
    }
}
