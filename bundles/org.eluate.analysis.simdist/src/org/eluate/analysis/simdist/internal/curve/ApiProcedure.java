package org.eluate.analysis.simdist.internal.curve;

import static org.eluate.analysis.simdist.internal.curve.Curve.FBP;
import static org.eluate.analysis.simdist.internal.curve.Curve.IBP;

import java.util.List;
import java.util.TreeMap;

/**
 * A difference method of the API Technical Data Book, which works in °F: the 50 % point is converted, and then each
 * step outwards from it.
 *
 * @param steps each starts at 50 % or where an earlier one ends
 */
record ApiProcedure(String name, double a, double b, double lowestMiddle, double highestMiddle, List<Step> steps) {
    static final ApiProcedure D86_TO_TBP = new ApiProcedure(
            "API 3A1.1",
            0.87180,
            1.0258,
            0,
            480,
            List.of(
                    new Step(50, 30, 3.0305, 0.80076),
                    new Step(30, 10, 4.9004, 0.71644),
                    new Step(10, IBP, 7.4012, 0.60244),
                    new Step(50, 70, 2.5282, 0.82002),
                    new Step(70, 90, 3.0419, 0.75497),
                    new Step(90, FBP, 0.11798, 1.6606)));
    static final ApiProcedure D2887_TO_D86 = new ApiProcedure(
            "API 3A3.2",
            0.77601,
            1.0395,
            150,
            600,
            List.of(
                    new Step(50, 30, 0.07978, 1.5386),
                    new Step(30, 10, 0.06069, 1.5176),
                    new Step(10, IBP, 0.30470, 1.1259),
                    new Step(50, 70, 0.14862, 1.4287),
                    new Step(70, 90, 0.30785, 1.2341),
                    new Step(90, FBP, 2.6029, 0.65962)));
    static final ApiProcedure D2887_TO_TBP = new ApiProcedure(
            "API 3A3.1",
            1,
            1,
            250,
            700,
            List.of(
                    new Step(50, 30, 0.05342, 1.6988),
                    new Step(30, 10, 0.011903, 2.0253),
                    new Step(10, 5, 0.15779, 1.4296),
                    new Step(50, 70, 0.19861, 1.3975),
                    new Step(70, 90, 0.31531, 1.2938),
                    new Step(90, 95, 0.97476, 0.8723),
                    new Step(95, FBP, 0.02172, 1.9733)));

    record Step(double from, double to, double a, double b) {}

    Curve convert(Curve curve) {
        TreeMap<Double, Double> converted = new TreeMap<>();
        converted.put(50.0, Degrees.F.toCelsius(a * Math.pow(Degrees.F.of(curve.at(50)), b)));
        for (Step step : steps) {
            double width = step.a()
                    * Math.pow(Degrees.F.span(Math.abs(curve.at(step.to()) - curve.at(step.from()))), step.b());
            double from = converted.getOrDefault(step.from(), Double.NaN);
            converted.put(step.to(), from + Math.signum(step.to() - step.from()) * width / Degrees.F.span(1));
        }
        return new Curve(converted);
    }

    boolean isValidFor(Curve curve) {
        double middle = Degrees.F.of(curve.at(50));
        return middle >= lowestMiddle && middle <= highestMiddle;
    }
}
