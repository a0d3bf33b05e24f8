package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.core.InputException;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;

/** The ladder in a run of consecutive n-alkanes: its large peaks, without the solvent. */
record AlkaneRun(int firstCarbons, List<IntegratedPeak> rungs) {
    private static final double SMALLEST = 0.15;
    private static final double SOLVENT = 10;

    /** A step this many times the one before it or after it points to a missing or a foreign peak. */
    private static final double IRREGULAR = 1.6;

    static AlkaneRun of(List<IntegratedPeak> peaks, int firstCarbons) {
        List<IntegratedPeak> bySize = peaks.stream()
                .filter(peak -> peak.area() > 0)
                .sorted(Comparator.comparingDouble(peak -> -peak.area()))
                .toList();
        if (bySize.size() < 2) {
            throw new InputException("the run of n-alkanes has fewer than two peaks");
        }
        double typical = bySize.get(bySize.size() < 4 ? 1 : 2).area();
        return new AlkaneRun(
                firstCarbons,
                peaks.stream()
                        .filter(peak -> peak.area() >= SMALLEST * typical && peak.area() <= SOLVENT * typical)
                        .toList());
    }

    /** Settings with this ladder as their n-alkanes. */
    Settings applyTo(Settings settings) {
        List<Settings> rows = new ArrayList<>();
        for (IntegratedPeak rung : rungs) {
            rows.add(Settings.DEFAULTS
                    .with(RetentionIndex.CARBONS, (double) firstCarbons + rows.size())
                    .with(RetentionIndex.TIME, rung.rtMin()));
        }
        return settings.with(RetentionIndex.ALKANES, rows);
    }

    /** The steps are judged as the indices are laid out, so that those of an isothermal run are even too. */
    List<String> warnings(RetentionIndex index) {
        List<String> odd = new ArrayList<>();
        for (int i = 1; i + 1 < rungs.size(); i++) {
            double here = index.place(rungs.get(i).rtMin());
            double ratio = (index.place(rungs.get(i + 1).rtMin()) - here)
                    / (here - index.place(rungs.get(i - 1).rtMin()));
            if (ratio > IRREGULAR || ratio < 1 / IRREGULAR) {
                odd.add("C" + (firstCarbons + i));
            }
        }
        return odd.isEmpty()
                ? List.of()
                : List.of(
                        "The n-alkanes are unevenly spaced around " + Phrases.some(odd)
                                + ": one may be missing, or a peak may be no alkane. Check their table, or give their times as 'alkane'.");
    }

    Table table() {
        Table.Builder table = Table.builder(
                "alkanes",
                "n-Alkanes",
                Column.of("carbons", "Carbons"),
                PeakTable.time("rt_min", "Time"),
                Column.of("area", "Area"));
        for (int i = 0; i < rungs.size(); i++) {
            table.row(firstCarbons + i, rungs.get(i).rtMin(), rungs.get(i).area());
        }
        return table.build();
    }
}
