package org.eluate.analysis.simdist.internal.curve;

import static org.eluate.analysis.simdist.internal.curve.Curve.FBP;
import static org.eluate.analysis.simdist.internal.curve.Curve.IBP;

import java.util.List;
import java.util.TreeMap;

/** The correlation from D2887 to D86 of that method's appendix X4, in °C. */
final class D86Correlation {
    private static final List<Equation> EQUATIONS = List.of(
            new Equation(IBP, 25.351, 0.32216, IBP, 0.71187, 5, -0.04221, 10, 13.71),
            new Equation(5, 18.822, 0.06602, IBP, 0.15803, 5, 0.77898, 10, 11.80),
            new Equation(10, 15.173, 0.20149, 5, 0.30606, 10, 0.48227, 20, 10.73),
            new Equation(20, 13.141, 0.22677, 10, 0.29042, 20, 0.46023, 30, 8.83),
            new Equation(30, 5.7766, 0.37218, 20, 0.30313, 30, 0.31118, 50, 7.39),
            new Equation(50, 6.3753, 0.07763, 30, 0.68984, 50, 0.18302, 70, 6.96),
            new Equation(70, -2.8437, 0.16366, 50, 0.42102, 70, 0.38252, 80, 7.03),
            new Equation(80, -0.21536, 0.25614, 70, 0.40925, 80, 0.27995, 90, 7.62),
            new Equation(90, 0.09966, 0.24335, 80, 0.32051, 90, 0.37357, 95, 8.85),
            new Equation(95, 0.8988, -0.09790, 90, 1.03816, 95, -0.00894, FBP, 17.32),
            new Equation(FBP, 19.444, -0.38161, 90, 1.08571, 95, 0.17729, FBP, 12.94));

    private record Equation(
            double point,
            double a0,
            double a1,
            double p1,
            double a2,
            double p2,
            double a3,
            double p3,
            double reproducibility) {}

    private D86Correlation() {}

    static Curve of(Curve d2887) {
        TreeMap<Double, Double> d86 = new TreeMap<>();
        for (Equation e : EQUATIONS) {
            d86.put(
                    e.point(),
                    e.a0() + e.a1() * d2887.at(e.p1()) + e.a2() * d2887.at(e.p2()) + e.a3() * d2887.at(e.p3()));
        }
        return new Curve(d86);
    }

    /** How far a correlated value may lie from a measured one; NaN for a point that has no equation. */
    static double reproducibility(double point) {
        return EQUATIONS.stream()
                .filter(e -> e.point() == point)
                .mapToDouble(Equation::reproducibility)
                .findFirst()
                .orElse(Double.NaN);
    }
}
