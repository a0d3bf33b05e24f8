package org.eluate.analysis.validation.internal.worksheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eluate.stats.Summary;

/** Readings that belong together, such as those of one matrix or one day. */
public record Group(String name, List<Reading> readings, Summary summary) {
    public static Group of(String name, List<Reading> readings) {
        return new Group(name, List.copyOf(readings), Summary.of(valuesOf(readings)));
    }

    /** The groups of some readings, in the order in which they first appear. */
    public static List<Group> split(List<Reading> readings) {
        return split(readings, Reading::group);
    }

    public static List<Group> split(List<Reading> readings, Function<Reading, String> name) {
        return readings.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> of(entry.getKey(), entry.getValue()))
                .toList();
    }

    public static double[] valuesOf(List<Reading> readings) {
        return readings.stream().mapToDouble(Reading::value).toArray();
    }

    public double[] values() {
        return valuesOf(readings);
    }

    public int size() {
        return readings.size();
    }

    public double mean() {
        return summary.mean();
    }
}
