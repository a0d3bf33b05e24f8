package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** The peak table. */
public final class PeakTable {
    private static final List<Figure> LEADING =
            List.of(Figure.RETENTION_TIME, Figure.AREA, Figure.HEIGHT, Figure.AREA_PERCENT, Figure.SIGNAL_TO_NOISE);
    private static final Set<Figure> DETAILS = EnumSet.complementOf(EnumSet.copyOf(LEADING));

    private PeakTable() {}

    public static Table of(Integration integration) {
        String unit = integration.signal().unit();
        List<Column> columns = new ArrayList<>(List.of(Column.of("number", "No."), Column.of("name", "Name")));
        LEADING.forEach(figure -> columns.add(column(figure, unit)));
        columns.add(Column.of("code", "Code"));
        columns.add(Column.of("flags", "Flags"));
        columns.add(time("start_min", "Start").asDetail());
        columns.add(time("end_min", "End").asDetail());
        DETAILS.forEach(figure -> columns.add(column(figure, unit).asDetail()));
        columns.add(Column.of("baseline_start", "Baseline at start", unit).asDetail());
        columns.add(Column.of("baseline_end", "Baseline at end", unit).asDetail());

        Table.Builder table = Table.builder(Integration.TABLE, "Peaks", columns);
        int number = 0;
        for (IntegratedPeak peak : integration.peaks()) {
            table.row(cells(++number, peak).toArray());
        }
        return table.build();
    }

    private static List<Object> cells(int number, IntegratedPeak peak) {
        List<Object> cells = new ArrayList<>(List.of(number, peak.name()));
        LEADING.forEach(figure -> cells.add(peak.figure(figure)));
        cells.add(peak.peak().code());
        cells.add(peak.flags().stream().map(Object::toString).collect(Collectors.joining(", ")));
        cells.add(peak.peak().startMin());
        cells.add(peak.peak().endMin());
        DETAILS.forEach(figure -> cells.add(peak.figure(figure)));
        cells.add(peak.peak().baseline().startValue());
        cells.add(peak.peak().baseline().endValue());
        return cells;
    }

    static Column time(String key, String label) {
        return Column.of(key, label, "min").rounded(Rounding.decimals(3));
    }

    static Column column(Figure figure, String signalUnit) {
        Rounding rounding = switch (figure) {
            case AREA, HEIGHT -> Rounding.DEFAULT;
            case RETENTION_TIME, MEAN_TIME -> Rounding.decimals(3);
            case PLATES, PLATES_FOLEY_DORSEY -> Rounding.decimals(0);
            case RETENTION_INDEX, SIGNAL_TO_NOISE -> Rounding.decimals(1);
            case WIDTH_50, WIDTH_10, WIDTH_5, WIDTH_TANGENT, VARIANCE -> Rounding.significant(3);
            default -> Rounding.decimals(2);
        };
        return Column.of(figure.key(), figure.label(), figure.unit(signalUnit)).rounded(rounding);
    }
}
