package org.eluate.analysis.validation.internal.precision;

import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Ranges.Range;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.settings.Setting;
import org.eluate.stats.Distribution;

/**
 * An estimate of precision.
 *
 * @param factor what turns it into the limit for the difference of two results
 */
record Scatter(double sd, double cv, double dof, double factor) {
    static final Setting<String> FACTOR = Setting.choice("limit-factor", "Precision limit", "2.8", "t")
            .help("The limit for two results is 2.8 s, or t × √2 × s with the degrees of freedom of s.")
            .in(Criteria.GROUP);

    private static final double USUAL_FACTOR = 2.8;

    static Scatter of(Worksheet sheet, double sd, double cv, double dof) {
        double factor = sheet.get(FACTOR).equals("t")
                ? Math.sqrt(2) * Distribution.t(dof).critical(sheet.get(Criteria.ALPHA) / 2)
                : USUAL_FACTOR;
        return new Scatter(sd, cv, dof, factor);
    }

    static Scatter about(Worksheet sheet, double mean, double sd, double dof) {
        return of(sheet, sd, mean == 0 ? Double.NaN : 100 * sd / Math.abs(mean), dof);
    }

    double limit() {
        return factor * sd;
    }

    double relativeLimit() {
        return factor * cv;
    }

    /** Judges the CV and the relative limit. The symbol is r, I or R. */
    void judge(Worksheet sheet, String symbol, String where, String working) {
        String lacking = sd == 0
                ? "The values are all equal: record more digits, so that their scatter shows."
                : Double.isNaN(sd) ? "The replicates or the groups are too few." : "A CV needs a mean other than zero.";
        double judged = sd > 0 ? cv : Double.NaN;
        String suffix = (symbol.equals("r") ? "r " : "i ") + where;
        sheet.check(
                new Criteria.Figure("cv_" + suffix, Words.about("CV_" + symbol, where), judged, "%", working, lacking)
                        .below(sheet.get(Criteria.MAX_CV)));
        sheet.check(new Criteria.Figure(
                        "limit_" + suffix,
                        Words.about("Relative limit " + symbol, where),
                        factor * judged,
                        "%",
                        Words.fill("{} × CV = {} × {} % = {} %", factor, factor, cv, relativeLimit()),
                        lacking)
                .atMost(sheet.get(Criteria.MAX_RELATIVE_LIMIT)));
    }

    void offer(Worksheet sheet, boolean betweenRuns, Range range, double level, String unit) {
        if (cv > 0) {
            sheet.offer(
                    "",
                    level,
                    unit,
                    new Evidence.Precision(betweenRuns, range, cv, (int) Math.round(dof), relativeLimit()));
        }
    }
}
