package org.eluate.driver.simulator.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.eluate.core.driver.Request;
import org.eluate.driver.simulator.internal.SimulatorDriver.Technique;

/** Six compounds of known area, spread over the run. Times are seconds from the injection. */
final class Mixture {
    private static final double BASELINE = 5;
    private static final double REACH_IN_SIGMAS = 8;
    private static final double HPLC_TAILING = 1.6;
    private static final double NARROWEST_SIGMA = 0.05;

    /** Retention is a fraction of the run and of the period; the area is signal × seconds. */
    private record Compound(double first, double second, double area) {}

    private static final List<Compound> COMPOUNDS = List.of(
            new Compound(0.20, 0.25, 100),
            new Compound(0.32, 0.60, 250),
            new Compound(0.44, 0.40, 50),
            new Compound(0.56, 0.75, 400),
            new Compound(0.68, 0.20, 20),
            new Compound(0.80, 0.50, 150));

    private record Slice(double centre, double area) {}

    private final Technique technique;
    private final Request.Plan plan;
    private final List<Slice> inSecondColumn = new ArrayList<>();
    private double lastRelease;

    Mixture(Technique technique, Request.Plan plan) {
        this.technique = technique;
        this.plan = plan;
    }

    String detector() {
        return technique == Technique.HPLC ? "Simulated UV" : "Simulated FID";
    }

    String unit() {
        return technique == Technique.HPLC ? "mAU" : "pA";
    }

    double baseline() {
        return BASELINE;
    }

    /** Empties the modulator and the second column. The time is not 0 after connecting again in mid-run. */
    void beginAt(double time) {
        inSecondColumn.clear();
        lastRelease = time;
    }

    /** Sends whatever the modulator has trapped since its last release into the second column. */
    void release(double time) {
        double period = plan.periodSeconds();
        inSecondColumn.removeIf(slice -> slice.centre() < time - period);
        for (Compound compound : COMPOUNDS) {
            double share = eluted(compound, time) - eluted(compound, lastRelease);
            if (share > 0) {
                inSecondColumn.add(new Slice(time + compound.second() * period, share * compound.area()));
            }
        }
        lastRelease = time;
    }

    double signal(double time) {
        double sum = BASELINE;
        if (technique == Technique.GCXGC) {
            for (Slice slice : inSecondColumn) {
                double sigma = plan.periodSeconds() / 40;
                sum += slice.area() * density(time - slice.centre(), sigma, sigma);
            }
            return sum;
        }
        boolean liquid = technique == Technique.HPLC;
        for (Compound compound : COMPOUNDS) {
            double retention = compound.first() * plan.seconds();
            // An isocratic column broadens late peaks; a programmed oven does not.
            double sigma = Math.max(NARROWEST_SIGMA, liquid ? retention / 90 : plan.seconds() / 200);
            sum += compound.area() * density(time - retention, sigma, liquid ? HPLC_TAILING * sigma : sigma);
        }
        return sum + (liquid ? 0.5 * time / plan.seconds() : 0);
    }

    private double eluted(Compound compound, double time) {
        double sigma = 0.75 * plan.periodSeconds();
        return Erf.erf((time - compound.first() * plan.seconds()) / (sigma * Math.sqrt(2))) / 2;
    }

    private static double density(double distance, double frontSigma, double backSigma) {
        double z = distance / (distance < 0 ? frontSigma : backSigma);
        return Math.abs(z) > REACH_IN_SIGMAS
                ? 0
                : Math.exp(-z * z / 2) * Math.sqrt(2 / Math.PI) / (frontSigma + backSigma);
    }
}
