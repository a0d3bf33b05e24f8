package org.eluate.driver.dataq.internal;

import java.util.List;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.result.Rounding;
import org.eluate.serial.SerialLine;

/** What differs between the units: their ranges, and the limits of the divisor and the decimation. */
record Model(String label, List<Double> rangesByCode, int leastDivisor, int mostDivisor, int mostDecimation) {
    // A packet holds eight words, so a slow unit would say nothing for seconds. It runs faster, and the host averages.
    private static final double SLOWEST_HZ = 40;

    private static final Model DI_2008 = new Model(
            "DI-2008",
            List.of(0.5, 0.25, 0.1, 0.05, 0.025, 0.01, 0.0, 0.0, 50.0, 25.0, 10.0, 5.0, 2.5, 1.0),
            4,
            2232,
            512);
    private static final Model DI_2108 = new Model("DI-2108", List.of(10.0), 375, 65_535, 512);

    record Rate(int divisor, int decimation, double hertz) {}

    static Model named(String answer) throws DeviceException {
        return switch (answer) {
            case "2008" -> DI_2008;
            case "2108" -> DI_2108;
            default ->
                throw new DeviceException(
                        Reason.CONFIGURATION,
                        "the model is " + SerialLine.excerpt(answer) + ", neither a DI-2008 nor a DI-2108");
        };
    }

    int rangeCode(double volts) throws DeviceException {
        int code = rangesByCode.indexOf(volts);
        if (code < 0) {
            throw new DeviceException(Reason.CONFIGURATION, "the " + label + " has only the range of 10 V");
        }
        return code;
    }

    /** The nearest rate to a multiple of the one wanted, with the most decimation, which gives the least noise. */
    Rate rate(double dividend, double wantedHz) throws DeviceException {
        double fastest = dividend / leastDivisor;
        if (wantedHz > fastest) {
            throw new DeviceException(
                    Reason.CONFIGURATION,
                    "the " + label + " makes at most " + Rounding.DEFAULT.format(fastest) + " readings a second");
        }
        double target = wantedHz * Math.min(Math.ceil(SLOWEST_HZ / wantedHz), Math.floor(fastest / wantedHz));
        Rate best = new Rate(leastDivisor, 1, fastest);
        for (int decimation = 1; decimation <= mostDecimation; decimation++) {
            long divisor = Math.round(dividend / target / decimation);
            double hertz = dividend / (divisor * decimation);
            if (divisor >= leastDivisor
                    && divisor <= mostDivisor
                    && Math.abs(hertz - target) <= Math.abs(best.hertz() - target)) {
                best = new Rate((int) divisor, decimation, hertz);
            }
        }
        return best;
    }
}
