package org.eluate.tables.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;

/**
 * One answer of the setting {@link ReadSettings#COLUMN}.
 *
 * @param key the key of a field
 * @param header the column's header or its number from 1; empty to leave the field without a column
 */
public record ColumnChoice(String key, String header) {
    /** The choices that are set for a key. One method serves several files, so choices for other keys are no fault. */
    public static List<ColumnChoice> of(String key, Settings reading) {
        List<ColumnChoice> choices = new ArrayList<>();
        for (String line : reading.get(ReadSettings.COLUMN)) {
            int equals = line.indexOf('=');
            if (equals < 1) {
                throw new InputException("setting 'column': '" + line + "' is not of the form name=header");
            } else if (Header.fold(line.substring(0, equals)).equals(Header.fold(key))) {
                choices.add(new ColumnChoice(key, line.substring(equals + 1).strip()));
            }
        }
        return choices;
    }

    /** The index of the chosen column among some headers, or -1. */
    public int indexIn(List<Header> headers) {
        List<Predicate<Integer>> tests = List.of(
                i -> headers.get(i).text().equals(header),
                i -> Integer.toString(i + 1).equals(header),
                i -> Header.fold(headers.get(i).text()).equals(Header.fold(header)),
                i -> Header.fold(headers.get(i).name()).equals(Header.fold(header)));
        return tests.stream()
                .flatMap(test -> IntStream.range(0, headers.size()).boxed().filter(test))
                .findFirst()
                .orElse(-1);
    }

    /** The text of the setting. */
    @Override
    public String toString() {
        return key + "=" + header;
    }
}
