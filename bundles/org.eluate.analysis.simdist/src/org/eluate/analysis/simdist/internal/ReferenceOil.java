package org.eluate.analysis.simdist.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.simdist.internal.curve.Curve;
import org.eluate.analysis.simdist.internal.curve.Degrees;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** Checks a reference oil against the profile on its lot's certificate. No profile is built in. */
final class ReferenceOil {
    private static final Setting<String> POINT = Setting.text("point", "Point", "");
    private static final Setting<Double> CONSENSUS = Setting.requiredNumber("consensus", "Consensus");
    private static final Setting<Double> ALLOWED =
            Setting.requiredNumber("allowed", "Allowed ±").above(0);

    static final Setting<String> NAME = Setting.text("reference-oil", "Name and lot", "")
            .help("The reference oil's name and lot.")
            .in("Reference oil");
    static final Setting<List<Settings>> PROFILE = Setting.rows(
                    "reference-point", "Certificate", POINT, CONSENSUS, ALLOWED, Degrees.OF_ROW)
            .help("A point of the reference oil's certificate, if the sample is that oil.")
            .in("Reference oil");

    private ReferenceOil() {}

    static void judge(Distribution distribution, Settings settings, Result.Builder result) {
        if (settings.get(PROFILE).isEmpty()) {
            return;
        }
        Rounding tenths = Rounding.decimals(1);
        Table.Builder table = Table.builder(
                "reference",
                ("Reference oil " + settings.get(NAME)).strip(),
                Column.of("percent", "Off", "%"),
                Column.of("temperature_c", "Found", "°C").rounded(tenths),
                Column.of("consensus_c", "Consensus", "°C").rounded(tenths),
                Column.of("difference_c", "Difference", "°C").rounded(tenths),
                Column.of("allowed_c", "Allowed ±", "°C").rounded(tenths),
                Column.of("verdict", "Verdict"));
        List<String> outside = new ArrayList<>();
        for (Settings row : settings.get(PROFILE)) {
            double point = Curve.point(row.get(POINT));
            double found = distribution.celsiusAt(point);
            double consensus = row.get(Degrees.OF_ROW).toCelsius(row.get(CONSENSUS));
            double allowed = row.get(ALLOWED) / row.get(Degrees.OF_ROW).span(1);
            boolean within = Math.abs(found - consensus) <= allowed;
            table.row(point, found, consensus, found - consensus, allowed, Verdict.of(within));
            outside.addAll(within ? List.of() : List.of(Curve.label(point)));
        }
        String working = outside.isEmpty()
                ? "every point is within its allowed difference"
                : "outside: " + String.join(", ", outside);
        result.add(Check.atMost("reference_oil", "Reference oil", outside.size(), 0, "points outside", working))
                .add(table.build());
    }
}
