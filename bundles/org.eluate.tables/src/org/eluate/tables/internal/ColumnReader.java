package org.eluate.tables.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.tables.parsing.Dates;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Doubt;
import org.eluate.tables.parsing.Header;

/**
 * Reads one column as its field asks.
 *
 * @param unit the unit of its entries, after any conversion
 */
record ColumnReader(String unit, Function<Line, Entry> entries) {
    static ColumnReader of(Reading table, Field field, int column) {
        Header header = table.layout().headers().get(column);
        return switch (field.type()) {
            case TEXT -> new ColumnReader(header.unit(), line -> new Entry.Text(Entries.unescaped(line.cell(column))));
            case DATE -> dates(table, column);
            case MINUTES -> minutes(table, header, column);
            case NUMBER -> numbers(table, field, header, column);
        };
    }

    private static ColumnReader dates(Reading table, int column) {
        boolean dayFirst =
                Entries.dayFirst(table.sheet(), table.layout().body(), column, table.settings(), table::doubt);
        return new ColumnReader("", line -> {
            String cell = line.cell(column);
            return Dates.parse(cell, dayFirst)
                    .<Entry>map(date -> new Entry.Dated(cell, date))
                    .orElseGet(() -> Entries.withoutValue(cell));
        });
    }

    private static ColumnReader minutes(Reading table, Header header, int column) {
        String unit = Double.isNaN(Header.minutesIn(header.unit()))
                ? table.settings().get(ReadSettings.TIME_UNIT)
                : header.unit();
        if (unit.equals(ReadSettings.AUTO) && table.layout().isNumeric(column)) {
            table.doubt(new Doubt(
                    "",
                    "column '" + table.layout().label(column) + "' names no unit of time, so it is read as minutes",
                    ReadSettings.TIME_UNIT,
                    List.of("min", "s"),
                    false));
        }
        double perMinute = unit.equals(ReadSettings.AUTO) ? 1 : 1 / Header.minutesIn(unit);
        Function<Line, Entry> numbers = converted(table, column, value -> value / perMinute);
        return new ColumnReader("min", line -> {
            double clock = Entries.clockMinutes(line.cell(column));
            return Double.isNaN(clock) ? numbers.apply(line) : new Entry.Numeric(line.cell(column), clock);
        });
    }

    // A key such as mass_g promises a unit, so a column in another is converted, or at least pointed out.
    private static ColumnReader numbers(Reading table, Field field, Header header, int column) {
        String wanted = Header.of(field.key()).unit();
        String found = header.unit();
        if (found.isEmpty()
                && table.layout().body().stream()
                        .anyMatch(line -> line.cell(column).endsWith("%"))) {
            found = "%";
            if (!Header.fold(field.key() + header.text()).matches(".*(percent|pct).*")) {
                table.warn("column '" + table.layout().label(column) + "' has per cent signs; 5% is read as 5");
            }
        }
        if (!wanted.isEmpty() && !found.isEmpty() && !UnitWords.same(found, wanted)) {
            boolean temperature = wanted.equals("°C") && field.key().matches(".*(temperature|point).*");
            Optional<DoubleUnaryOperator> conversion =
                    temperature ? UnitWords.toCelsius(found) : UnitWords.conversion(found, wanted);
            if (conversion.isPresent()) {
                return new ColumnReader(wanted, converted(table, column, conversion.get()));
            }
            table.warn("column '" + header.text() + "' is in " + found + " where " + wanted
                    + " is expected; its numbers are not converted");
        }
        return new ColumnReader(found, converted(table, column, value -> value));
    }

    private static Function<Line, Entry> converted(Reading table, int column, DoubleUnaryOperator conversion) {
        DecimalMark mark = table.decimalMark(column);
        boolean eitherMark = DecimalMark.setIn(table.settings()).isEmpty();
        return line -> {
            String cell = line.cell(column);
            String number = Entries.withoutPercent(Entries.unescaped(cell));
            double value = (line.stored().get(column) ? DecimalMark.POINT : mark).parse(number);
            if (Double.isNaN(value) && eitherMark) {
                value = mark.other().parse(number);
            }
            return Double.isNaN(value)
                    ? Entries.withoutValue(cell)
                    : new Entry.Numeric(cell, conversion.applyAsDouble(value));
        };
    }
}
