package org.eluate.tables.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eluate.core.InputException;
import org.eluate.core.table.Entry;
import org.eluate.tables.parsing.DecimalMark;

/** The numbers of one column. A cell that carries a unit is converted from it, or refused. */
final class NumberColumn {
    private final Reading table;
    private final int column;
    private final boolean temperature;
    private final DecimalMark mark;
    private final boolean eitherMark;
    private final List<String> units;
    private final Map<List<String>, Optional<DoubleUnaryOperator>> conversions = new HashMap<>();

    NumberColumn(Reading table, int column, boolean temperature) {
        this.table = table;
        this.column = column;
        this.temperature = temperature;
        mark = table.decimalMark(column);
        eitherMark = DecimalMark.setIn(table.settings()).isEmpty();
        List<String> found = table.layout().body().stream()
                .flatMap(line -> Measure.of(line.cell(column)).stream())
                .map(Measure::unit)
                .distinct()
                .toList();
        units = found.equals(List.of("%")) ? List.of() : found;
    }

    /** The units in its cells, in their order; none if they hold nothing but per cent signs. */
    List<String> units() {
        return units;
    }

    /** Refuses a number without a unit where the units of the other cells leave open which it is in. */
    void refuseBareNumbers(String unit) {
        if (units.stream().allMatch(each -> UnitWords.same(each, unit))) {
            return;
        }
        for (Line line : table.layout().body()) {
            if (Math.abs(parse(line, line.cell(column))) > 0) {
                table.refuse(problem(line, "has no unit, while other cells are in " + String.join(" and ", units)));
                return;
            }
        }
    }

    /**
     * A cell in a unit.
     *
     * @param bare converts a number that carries no unit
     */
    Entry entry(Line line, String unit, DoubleUnaryOperator bare) {
        String cell = line.cell(column);
        String text = Entries.unescaped(cell);
        Optional<Measure> measure = units.isEmpty() ? Optional.empty() : Measure.of(text);
        double value = parse(line, measure.map(Measure::number).orElseGet(() -> Entries.withoutPercent(text)));
        if (Double.isNaN(value)) {
            return Entries.withoutValue(cell);
        }
        DoubleUnaryOperator conversion = measure.map(each -> conversions
                        .computeIfAbsent(List.of(each.unit(), unit), key -> conversion(each.unit(), unit))
                        .orElseThrow(() -> problem(line, "cannot be converted to " + unit)))
                .orElse(bare);
        return new Entry.Numeric(cell, conversion.applyAsDouble(value));
    }

    // Among other units, 2% may be a share of another cell as well as a mass fraction.
    private Optional<DoubleUnaryOperator> conversion(String from, String to) {
        return from.equals("%") && !UnitWords.same(from, to)
                ? Optional.empty()
                : UnitWords.conversion(from, to, temperature);
    }

    private double parse(Line line, String number) {
        double value = (line.stored().get(column) ? DecimalMark.POINT : mark).parse(number);
        return Double.isNaN(value) && eitherMark ? mark.other().parse(number) : value;
    }

    private InputException problem(Line line, String cause) {
        return new InputException(
                "",
                table.sheet().place(line.number()) + ", column '"
                        + table.layout().label(column) + "'",
                "'" + line.cell(column) + "' " + cause);
    }
}
