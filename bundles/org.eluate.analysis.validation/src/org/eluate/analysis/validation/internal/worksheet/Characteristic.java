package org.eluate.analysis.validation.internal.worksheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.analysis.validation.RangeCuts;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** An analysis of one table of measurements. It selects the rows, applies the edits, and works analyte by analyte. */
public abstract class Characteristic implements Analysis {
    public static final Setting<String> UNIT = Setting.text("data-unit", "Unit", "")
            .help("The unit to work in. Values with another unit in their header or their row are converted to it.")
            .in("Description");

    private static final int MOST_ROWS = 200_000;
    private static final int MOST_ANALYTES = 1000;

    private final String title;
    private final Input table;

    protected Characteristic(String title, String content, Field... fields) {
        this.title = title;
        Field[] all = Stream.concat(Stream.of(fields), Stream.of(Fields.UNIT, Fields.ANALYTE))
                .toArray(Field[]::new);
        this.table = Input.table("table", content, all);
    }

    /** The settings beside those that every characteristic has. */
    protected abstract List<Setting<?>> ownSettings();

    /** Works on the data of one analyte, and returns the finding in one line. */
    protected abstract String analyse(Worksheet sheet, Data data);

    @Override
    public List<Input> inputs() {
        return List.of(table);
    }

    @Override
    public final List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> all = new ArrayList<>(ownSettings());
        all.addAll(List.of(UNIT, RowFilter.ONLY, Worksheet.TITLE, Worksheet.REMARK));
        return all;
    }

    @Override
    public List<EditAction> editActions() {
        return ownSettings().contains(Screening.OUTLIER_ALPHA)
                ? List.of(ValidationEdits.EXCLUDE, ValidationEdits.EXCLUDE_GROUP, ValidationEdits.KEEP)
                : List.of(ValidationEdits.EXCLUDE, ValidationEdits.EXCLUDE_GROUP);
    }

    @Override
    public final Result run(Context context) {
        RowFilter filter = new RowFilter(context.get(RowFilter.ONLY), table.fields());
        DataTable read = read(context, filter.fields());
        if (read.rows().size() > MOST_ROWS) {
            throw read.problem("it has " + read.rows().size() + " values, and at most " + MOST_ROWS + " are taken");
        }
        Result.Builder result = Worksheet.start(context, title);
        if (read.rows().isEmpty()) {
            return result.value(Worksheet.FINDING, "Finding", "no data yet")
                    .paragraph("Type or paste the measurements into " + read.source() + ".")
                    .add(Check.notApplicable("data", title, "The table holds no measurements yet."))
                    .attach(new Evidence(List.of()))
                    .build();
        }
        RowEdits edits = new RowEdits(context.job().edits());
        List<Result> sheets = new ArrayList<>();
        byAnalyte(read, filter.select(read)).forEach((analyte, rows) -> {
            context.progress().checkCancelled();
            Worksheet sheet = new Worksheet(context, analyte);
            Data data = new Data(read, rows, edits, context.get(UNIT), sheet.appendix());
            String finding = analyse(sheet, data);
            data.report();
            sheets.add(sheet.finish(finding));
        });
        if (ownSettings().contains(RangeCuts.SETTING)) {
            Ranges ranges = Ranges.of(context.settings());
            result.attach(ranges).attach(new RangeCuts(ranges.cuts()));
        }
        return Worksheet.combine(result, sheets).warnAll(edits.warnings()).build();
    }

    private DataTable read(Context context, List<Field> fields) {
        try {
            return context.readTable(context.file(table), fields);
        } catch (InputException plainReading) {
            // A table with a column for each group is recognised only if the group is asked for.
            Field group = fields.get(0);
            if (group.required() || group.type() != Field.Type.TEXT) {
                throw plainReading;
            }
            List<Field> wide = new ArrayList<>(fields);
            wide.set(0, Field.group(group.key(), group.label()));
            try {
                return context.readTable(context.file(table), wide);
            } catch (InputException wideReading) {
                throw plainReading;
            }
        }
    }

    private static Map<String, List<Row>> byAnalyte(DataTable table, List<Row> rows) {
        Map<String, List<Row>> analytes = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.text(Fields.ANALYTE), LinkedHashMap::new, Collectors.toList()));
        List<Row> unnamed = analytes.getOrDefault("", List.of());
        if (analytes.size() > 1 && !unnamed.isEmpty()) {
            throw unnamed.get(0).problem(Fields.ANALYTE, "other rows name their analyte, so this one must too");
        } else if (analytes.size() > MOST_ANALYTES) {
            throw table.problem(
                    "it names " + analytes.size() + " analytes, and at most " + MOST_ANALYTES + " are taken");
        }
        return analytes;
    }
}
