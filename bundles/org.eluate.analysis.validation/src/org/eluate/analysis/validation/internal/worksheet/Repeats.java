package org.eluate.analysis.validation.internal.worksheet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eluate.core.result.Phrases;

/** Finds data that look as if they were entered twice. */
public final class Repeats {
    private static final double UNLIKELY = 0.01;

    private Repeats() {}

    /** The items whose content equals that of an earlier one. */
    public static <T> List<T> among(List<T> items, Function<T, Object> content) {
        Set<Object> seen = new HashSet<>();
        return items.stream().filter(item -> !seen.add(content.apply(item))).toList();
    }

    /** The groups of several values that repeat an earlier group, value for value. */
    public static List<Group> groups(List<Group> groups) {
        return among(
                groups.stream().filter(group -> group.size() > 1).toList(), group -> Arrays.toString(group.values()));
    }

    /** Warns of repeated groups, and of equal values within a group where chance hardly explains them. */
    public static void warnOfGroups(Worksheet sheet, List<Group> groups) {
        warn(
                sheet,
                "These groups repeat an earlier one",
                groups(groups).stream().map(Group::name).toList());
        warnOf(
                sheet,
                groups.stream()
                        .filter(group -> tiesByChance(group) < UNLIKELY)
                        .flatMap(group -> among(group.readings(), Reading::value).stream())
                        .toList());
    }

    /** Warns of rows that equal an earlier row in every cell that was read. */
    public static void warnOfRows(Worksheet sheet, List<Reading> readings) {
        warnOf(sheet, among(readings, reading -> reading.row().entries()));
    }

    private static void warnOf(Worksheet sheet, List<Reading> repeats) {
        warn(
                sheet,
                "These rows repeat an earlier one",
                repeats.stream().map(each -> each.row().ordinal()).toList());
    }

    private static void warn(Worksheet sheet, String start, List<?> repeats) {
        if (!repeats.isEmpty()) {
            sheet.warn("{}, and understate the scatter if they were entered twice: {}.", start, Phrases.some(repeats));
        }
    }

    /** How many equal pairs normal values would have, at the resolution to which these are written. */
    private static double tiesByChance(Group group) {
        int decimals = Arrays.stream(group.values())
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .max()
                .orElse(0);
        double pairs = group.size() * (group.size() - 1.0) / 2;
        return pairs
                * Math.pow(10, -decimals)
                / (2 * Math.sqrt(Math.PI) * group.summary().sd());
    }
}
