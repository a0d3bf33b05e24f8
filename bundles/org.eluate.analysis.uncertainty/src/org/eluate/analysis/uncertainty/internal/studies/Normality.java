package org.eluate.analysis.uncertainty.internal.studies;

import static org.eluate.core.result.Phrases.num;

import java.util.Arrays;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.stats.Distribution;
import org.eluate.stats.Summary;

/** The Kolmogorov-Smirnov test of normality with Lilliefors' correction for an estimated mean and variance. */
final class Normality {
    private static final int FEWEST = 5;

    private Normality() {}

    /** Adds the check, and a warning if it fails. */
    static void test(String key, String subject, double[] values, Result.Builder result) {
        String label = "Normality of " + subject;
        Summary summary = Summary.of(values);
        if (values.length < FEWEST || !(summary.sd() > 0)) {
            result.add(Check.notApplicable(key, label, "The test needs at least " + FEWEST + " results that differ."));
            return;
        }
        double distance = distance(values);
        String working =
                "Lilliefors: D = max |F(z) − Φ(z)| = " + num(distance) + " for n = " + values.length + ", at 5 %";
        Check check = Check.atMost(key, label, distance, critical(values.length), "", working);
        result.add(check);
        if (check.verdict() == Verdict.FAIL) {
            result.warn("The normality test fails for " + subject
                    + ", so k times their standard deviation may not give the stated coverage.");
        }
    }

    static double distance(double[] values) {
        Summary summary = Summary.of(values);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double distance = 0;
        for (int i = 0; i < sorted.length; i++) {
            double expected = Distribution.NORMAL.upperTail((summary.mean() - sorted[i]) / summary.sd());
            distance = Math.max(
                    distance, Math.max((i + 1.0) / sorted.length - expected, expected - (double) i / sorted.length));
        }
        return distance;
    }

    /** Stephens' approximation to the critical value at 5 %. */
    static double critical(int count) {
        return 0.895 / (Math.sqrt(count) - 0.01 + 0.85 / Math.sqrt(count));
    }
}
