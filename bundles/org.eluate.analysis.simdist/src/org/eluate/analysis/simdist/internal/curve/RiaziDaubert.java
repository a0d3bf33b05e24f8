package org.eluate.analysis.simdist.internal.curve;

import static org.eluate.analysis.simdist.internal.curve.Curve.FBP;
import static org.eluate.analysis.simdist.internal.curve.Curve.IBP;

import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;

/** Riazi and Daubert's power laws, which work in kelvin. */
final class RiaziDaubert {
    private static final List<Law> D86_TO_TBP = List.of(
            new Law(IBP, 0.9177, 1.0019, 0),
            new Law(10, 0.5564, 1.0900, 0),
            new Law(30, 0.7617, 1.0425, 0),
            new Law(50, 0.9013, 1.0176, 0),
            new Law(70, 0.8821, 1.0226, 0),
            new Law(90, 0.9552, 1.0110, 0),
            new Law(95, 0.8177, 1.0355, 0));
    private static final List<Law> D2887_TO_D86 = List.of(
            new Law(IBP, 5.1764, 0.7445, 0.2879),
            new Law(10, 3.7452, 0.7944, 0.2671),
            new Law(30, 4.2749, 0.7719, 0.3450),
            new Law(50, 18.445, 0.5425, 0.7132),
            new Law(70, 1.0751, 0.9867, 0.0486),
            new Law(90, 1.0849, 0.9834, 0.0354),
            new Law(FBP, 1.7991, 0.9007, 0.0625));

    private record Law(double point, double a, double b, double c) {}

    private RiaziDaubert() {}

    static Curve d86ToTbp(Curve d86) {
        return convert(d86, D86_TO_TBP, (law, kelvin) -> law.a() * Math.pow(kelvin, law.b()));
    }

    static Curve tbpToD86(Curve tbp) {
        return convert(tbp, D86_TO_TBP, (law, kelvin) -> Math.pow(kelvin / law.a(), 1 / law.b()));
    }

    static Curve d2887ToD86(Curve d2887) {
        double f =
                0.01411 * Math.pow(Degrees.K.of(d2887.at(10)), 0.05434) * Math.pow(Degrees.K.of(d2887.at(50)), 0.6147);
        return convert(
                d2887, D2887_TO_D86, (law, kelvin) -> law.a() * Math.pow(kelvin, law.b()) * Math.pow(f, law.c()));
    }

    private static Curve convert(Curve from, List<Law> laws, ToDoubleBiFunction<Law, Double> formula) {
        TreeMap<Double, Double> to = new TreeMap<>();
        for (Law law : laws) {
            to.put(law.point(), Degrees.K.toCelsius(formula.applyAsDouble(law, Degrees.K.of(from.at(law.point())))));
        }
        return new Curve(to);
    }
}
