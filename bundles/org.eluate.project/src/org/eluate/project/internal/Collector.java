package org.eluate.project.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eluate.core.InputException;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.project.Project;
import org.eluate.project.SavedResult;

/** Gathers figures from the newest version of each saved result, as for a control chart. */
public final class Collector {
    private final Project project;
    private final Map<String, SavedResult> newest = new LinkedHashMap<>();
    private final Map<String, String> firstSaved = new LinkedHashMap<>();

    public Collector(Project project) {
        this.project = project;
        for (SavedResult each : project.results()) {
            newest.put(each.name(), each);
            firstSaved.putIfAbsent(
                    each.name(),
                    OffsetDateTime.parse(each.time()).toLocalDateTime().toString());
        }
    }

    public List<String> sources() {
        Set<String> sources = new TreeSet<>();
        for (SavedResult each : newest.values()) {
            sources.add(each.analysis());
            Json.parse(project.json(each))
                    .path("tables")
                    .fieldNames()
                    .forEachRemaining(key -> sources.add(each.analysis() + "." + key));
        }
        return List.copyOf(sources);
    }

    public Table collect(String source, List<String> conditions) {
        Map<String, String> units = new LinkedHashMap<>();
        List<Map<String, Cell>> rows = new ArrayList<>();
        for (SavedResult each : newest.values()) {
            if (source.equals(each.analysis()) || source.startsWith(each.analysis() + ".")) {
                rows.addAll(rowsOf(each, source.substring(each.analysis().length()), conditions, units));
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(
                    "no saved result has a row for '" + (source + " " + String.join(" ", conditions)).strip()
                            + "'; the sources are: " + String.join(", ", sources()));
        }
        List<Column> columns = new ArrayList<>();
        units.forEach((key, unit) -> columns.add(Column.of(key, key, unit)));
        Table.Builder table = Table.builder("collected", "Collected", columns);
        rows.forEach(row -> table.row(units.keySet().stream()
                .map(key -> row.getOrDefault(key, Cell.EMPTY))
                .toArray()));
        return table.build();
    }

    private List<Map<String, Cell>> rowsOf(
            SavedResult result, String dotTable, List<String> conditions, Map<String, String> units) {
        JsonNode json = Json.parse(project.json(result));
        String prefix = dotTable.isEmpty() ? "" : dotTable.substring(1) + ".";
        List<Map<String, Cell>> rows = new ArrayList<>();
        for (JsonNode record : dotTable.isEmpty()
                ? List.of(json.path("values"))
                : json.path("tables").path(dotTable.substring(1))) {
            Map<String, Cell> row = new LinkedHashMap<>();
            row.put("result", Cell.of(result.name()));
            row.put("date", Cell.of(firstSaved.get(result.name())));
            record.properties()
                    .forEach(field -> row.merge(
                            field.getKey(),
                            cell(field.getValue()),
                            (ours, own) -> own.equals(Cell.EMPTY) ? ours : own));
            if (conditions.stream().allMatch(condition -> meets(row, condition))) {
                row.keySet()
                        .forEach(key -> requireOneUnit(
                                units,
                                key,
                                json.path("units").path(prefix + key).asText(),
                                result));
                rows.add(row);
            }
        }
        return rows;
    }

    private static void requireOneUnit(Map<String, String> units, String key, String unit, SavedResult result) {
        String known = units.putIfAbsent(key, unit);
        if (known != null && !known.equals(unit)) {
            throw new InputException(result + " has '" + key + "' in '" + unit + "', where earlier results have '"
                    + known + "'; keep to results of one unit with a condition");
        }
    }

    private static boolean meets(Map<String, Cell> row, String condition) {
        String[] pair = condition.split("=", 2);
        if (pair.length < 2) {
            throw new InputException("a condition is written column=text, not '" + condition + "'");
        }
        return row.getOrDefault(pair[0].strip(), Cell.EMPTY)
                .text(Rounding.DEFAULT)
                .equalsIgnoreCase(pair[1].strip());
    }

    private static Cell cell(JsonNode node) {
        if (node.isNumber()) {
            return Cell.of(node.numberValue());
        }
        return node.isNull() ? Cell.EMPTY : Cell.of(node.asText());
    }
}
