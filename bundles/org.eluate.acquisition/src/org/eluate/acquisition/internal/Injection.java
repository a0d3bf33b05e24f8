package org.eluate.acquisition.internal;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Status;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;

/** The run that is under way: averages readings into points, and keeps them in a recording with its journal. */
final class Injection {
    private final Recording recording;
    private final Path file;
    private final Journal journal;
    private final LivePlots plots;
    private final double readingHz;
    private final int readingsAPoint;
    private final double gain;
    private final double zeroTick;
    private final long firstTick;
    private final long origin;
    private double sum;
    private int count;
    private Status spoilt = Status.OK;

    /**
     * When a run starts.
     *
     * @param number in the sequence, from 1
     * @param zeroTick the moment of START, which is at or just before the first tick
     * @param origin the same moment on the host's clock
     */
    record Beginning(int number, double zeroTick, long firstTick, long origin) {}

    Injection(Setup setup, Readings readings, Beginning beginning, Archive archive) {
        Settings conditions = setup.conditions();
        readingHz = readings.rateHz();
        readingsAPoint = (int) Math.max(1, Math.round(readingHz / conditions.get(RunSettings.RATE)));
        gain = setup.plan().gain();
        zeroTick = beginning.zeroTick();
        firstTick = beginning.firstTick();
        origin = beginning.origin();
        double rateHz = readingHz / readingsAPoint;
        OffsetDateTime now = OffsetDateTime.now().truncatedTo(ChronoUnit.SECONDS);
        recording = new Recording(new Recording.Header(
                new Readings(readings.name(), readings.unit(), rateHz),
                (firstTick - zeroTick + (readingsAPoint - 1) / 2.0) / readingHz,
                (int) Math.max(2, Math.round(setup.plan().seconds() * rateHz)),
                setup.plan().periodSeconds(),
                setup.programme().map(programme -> programme.phases().size()).orElse(0),
                conditions.get(RunSettings.TOLERANCE),
                metadata(setup, beginning.number(), now)));
        if (Math.abs(rateHz / conditions.get(RunSettings.RATE) - 1) > 0.01) {
            recording.warn("The device cannot make the rate asked for, and ran at " + Rounding.DEFAULT.format(rateHz)
                    + " Hz. The times are right.");
        }
        file = archive.fileFor(setup, beginning.number(), now);
        journal = new Journal(file, recording);
        plots = new LivePlots(recording);
    }

    private static Map<String, String> metadata(Setup setup, int number, OffsetDateTime now) {
        Map<String, String> metadata = new LinkedHashMap<>();
        metadata.put(Run.SAMPLE, setup.sample(number));
        metadata.put(Run.ACQUIRED, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now));
        metadata.put(Run.DETECTOR, setup.detector().driver().name());
        metadata.put(
                "conditions",
                setup.conditions()
                        .withTexts(RunSettings.SAMPLES.key(), List.of())
                        .toString());
        metadata.values().removeIf(String::isEmpty);
        return metadata;
    }

    /** A point with any reading missing is missing, since the mean of the others would belong to another time. */
    void add(double value, Status status) {
        sum += value;
        spoilt = spoilt.isOk() ? status : spoilt;
        if (++count == readingsAPoint) {
            recording.add(sum / count / gain, spoilt);
            sum = 0;
            count = 0;
            spoilt = Status.OK;
        }
    }

    void relate(SampleClock clock) {
        double offset = (clock.tickAt(origin) - zeroTick) / readingHz;
        double scale = (clock.tickAt(origin + 1_000_000_000) - clock.tickAt(origin)) / readingHz;
        recording.relate(new Recording.Clock(offset, scale, clock.drift()));
    }

    boolean isComplete() {
        return recording.size() >= recording.header().plannedPoints();
    }

    double elapsedSeconds() {
        return recording.size() / recording.header().points().rateHz();
    }

    long firstTick() {
        return firstTick;
    }

    Recording recording() {
        return recording;
    }

    Path file() {
        return file;
    }

    Journal journal() {
        return journal;
    }

    List<Plot> plots() {
        return plots.now();
    }
}
