package org.eluate.tables.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.tables.Doubt;
import org.eluate.tables.parsing.Dates;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;

/**
 * Reads one column as its field asks.
 *
 * @param unit the unit of its entries, after any conversion
 */
record ColumnReader(String unit, Function<Line, Entry> entries) {
    private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final int FIRST_DAY_OF_1990 = 32_874;
    private static final int FIRST_DAY_OF_2100 = 73_051;

    static ColumnReader of(Reading table, Field field, int column) {
        Header header = table.layout().headers().get(column);
        ColumnReader reader = switch (field.type()) {
            case TEXT -> new ColumnReader(header.unit(), line -> new Entry.Text(Entries.unescaped(line.cell(column))));
            case DATE -> dates(table, column);
            case MINUTES -> minutes(table, header, column);
            case NUMBER -> numbers(table, field, header, column);
        };
        // A measurement that is merged over several rows was still made only once.
        return isMeasured(field)
                ? new ColumnReader(
                        reader.unit, line -> line.filledDown().get(column) ? Entry.EMPTY : reader.entries.apply(line))
                : reader;
    }

    private static boolean isMeasured(Field field) {
        return field.replicated() || field.key().equals("value") || field.key().equals("response");
    }

    private static ColumnReader dates(Reading table, int column) {
        List<Line> body = table.layout().body();
        boolean dayFirst = Entries.dayFirst(table.sheet(), body, column, table.settings(), table::doubt);
        body.stream()
                .map(line -> line.cell(column))
                .flatMap(cell -> dayNumber(cell).map(date -> cell + " is read as " + date.toLocalDate()).stream())
                .findFirst()
                .ifPresent(example -> table.warn(
                        "column '" + table.layout().label(column) + "' holds a spreadsheet's day numbers; " + example));
        return new ColumnReader("", line -> {
            String cell = line.cell(column);
            return Dates.parse(cell, dayFirst)
                    .<Entry>map(date -> new Entry.Dated(cell, date))
                    .or(() -> dayNumber(cell).map(date -> new Entry.Dated(Dates.plain(date), date)))
                    .orElseGet(() -> Entries.withoutValue(cell));
        });
    }

    // What a spreadsheet shows of a date that has lost its format. A year or a count of days is far smaller.
    private static Optional<LocalDateTime> dayNumber(String cell) {
        double days = DecimalMark.POINT.parse(cell.replace(',', '.'));
        return days >= FIRST_DAY_OF_1990 && days < FIRST_DAY_OF_2100
                ? Optional.of(DAY_ZERO.plusSeconds(Math.round(days * 86_400)))
                : Optional.empty();
    }

    private static ColumnReader minutes(Reading table, Header header, int column) {
        NumberColumn numbers = new NumberColumn(table, column, false);
        String unit = Double.isNaN(Header.minutesIn(header.unit()))
                ? table.settings().get(ReadSettings.TIME_UNIT)
                : header.unit();
        if (unit.equals(ReadSettings.AUTO) && !numbers.units().isEmpty()) {
            numbers.refuseBareNumbers("min");
        } else if (unit.equals(ReadSettings.AUTO) && table.layout().isNumeric(column)) {
            table.doubt(new Doubt(
                    "",
                    "column '" + table.layout().label(column) + "' names no unit of time, so it is read as minutes",
                    ReadSettings.TIME_UNIT,
                    List.of("min", "s"),
                    false));
        }
        double perMinute = unit.equals(ReadSettings.AUTO) ? 1 : 1 / Header.minutesIn(unit);
        return new ColumnReader("min", line -> {
            double clock = Entries.clockMinutes(line.cell(column));
            return Double.isNaN(clock)
                    ? numbers.entry(line, "min", value -> value / perMinute)
                    : new Entry.Numeric(line.cell(column), clock);
        });
    }

    // A key such as mass_g promises a unit, so a column in another is converted, or at least pointed out.
    private static ColumnReader numbers(Reading table, Field field, Header header, int column) {
        String wanted = Header.of(field.key()).unit();
        boolean temperature = wanted.equals("°C") && field.key().matches(".*(temperature|point).*");
        NumberColumn numbers = new NumberColumn(table, column, temperature);
        String found = numbers.units().isEmpty() ? orPercent(table, field, header, column) : header.unit();
        Optional<DoubleUnaryOperator> conversion = wanted.isEmpty() || found.isEmpty()
                ? Optional.empty()
                : UnitWords.conversion(found, wanted, temperature);
        if (conversion.isPresent()) {
            return new ColumnReader(wanted, line -> numbers.entry(line, wanted, conversion.get()));
        } else if (!wanted.isEmpty() && !found.isEmpty()) {
            table.warn("column '" + header.text() + "' is in " + found + " where " + wanted
                    + " is expected; its numbers are not converted");
        } else if (!wanted.isEmpty() && !numbers.units().isEmpty()) {
            numbers.refuseBareNumbers(wanted);
            return new ColumnReader(wanted, line -> numbers.entry(line, wanted, value -> value));
        } else if (!numbers.units().isEmpty()) {
            return byCells(table, numbers, found, column);
        }
        return new ColumnReader(found, line -> numbers.entry(line, found, value -> value));
    }

    // The header counts first, then a row's own column of units, then a like column: 2 mg beside 5 g is 0.002.
    private static ColumnReader byCells(Reading table, NumberColumn numbers, String headed, int column) {
        if (!headed.isEmpty()) {
            return new ColumnReader(headed, line -> numbers.entry(line, headed, value -> value));
        } else if (table.layout().body().stream()
                .noneMatch(line -> table.unitOfRow(line).isEmpty()
                        && Measure.of(line.cell(column)).isPresent())) {
            return new ColumnReader("", line -> numbers.entry(line, table.unitOfRow(line), value -> value));
        }
        String unit = table.unitLike(numbers.units().get(0));
        numbers.refuseBareNumbers(unit);
        table.warn("column '" + table.layout().label(column) + "' has units in its cells, and is read in " + unit);
        return new ColumnReader(unit, line -> numbers.entry(line, unit, value -> value));
    }

    private static String orPercent(Reading table, Field field, Header header, int column) {
        if (table.layout().body().stream().noneMatch(line -> line.cell(column).endsWith("%"))) {
            return header.unit();
        } else if (!Header.fold(field.key() + header.text() + header.unit()).matches(".*(percent|pct).*")) {
            table.warn("column '" + table.layout().label(column) + "' has per cent signs; 5% is read as 5");
        }
        return header.unit().isEmpty() ? "%" : header.unit();
    }
}
