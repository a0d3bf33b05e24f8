package org.eluate.analysis.validation.internal.robustness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Significance;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.stats.Quantiles;
import org.eluate.stats.Summary;

/** The effects of small, deliberate changes to a method, from a factorial or Plackett-Burman design. */
public final class RobustnessAnalysis extends Characteristic {
    private static final Field RUN = Field.text("run", "Run")
            .alsoCalled("experiment", "order", "replicate", "no")
            .optional();
    private static final Setting<Boolean> INTERACTIONS =
            Setting.flag("interactions", "Interactions of two factors", false);
    private static final Setting<OptionalDouble> SD = Setting.optionalNumber("method-sd", "s of the method")
            .above(0)
            .help(
                    "The known s of one result. Without it the error comes from replicates and spare columns, or by Lenth's method.");
    private static final Setting<OptionalDouble> DOF =
            Setting.optionalNumber("method-df", "Its degrees of freedom").atLeast(1);
    private static final int MOST_TERMS = 64;
    private static final int ADVISED_DOF = 3;
    private static final double ROUNDING_NOISE = 1e-10;

    /** The standard deviation of one result. */
    private record Noise(double sd, double dof, String source) {}

    public RobustnessAnalysis() {
        super(
                "Robustness",
                "Runs, with a column for each factor",
                RUN,
                Fields.VALUE.alsoCalled("response", "y"),
                Fields.DATE,
                Field.text("note", "Note")
                        .alsoCalled("notes", "remark", "remarks", "comment", "comments")
                        .optional(),
                Field.others("Factors", Field.Type.TEXT));
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return List.of(INTERACTIONS, SD, DOF, Criteria.ALPHA);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        List<Reading> runs = data.read(Fields.VALUE, row -> row.text(RUN));
        if (runs.size() < 2 || data.table().others().isEmpty()) {
            sheet.check(Check.notApplicable(
                    "effects", "Effects", "Effects need a column for each factor and a result for each run."));
            return "not applicable";
        }
        List<Term> terms = terms(sheet, data, runs);
        double mean = Summary.of(Group.valuesOf(runs)).mean();
        RealMatrix design = MatrixUtils.createRealMatrix(runs.size(), terms.size() + 1);
        design.setColumnVector(0, new ArrayRealVector(runs.size(), 1));
        IntStream.range(0, terms.size())
                .forEach(i -> design.setColumn(i + 1, terms.get(i).signs()));
        DecompositionSolver normal = new LUDecomposition(design.transpose().multiply(design), 1e-7).getSolver();
        if (!normal.isNonSingular()) {
            sheet.check(Check.notApplicable(
                    "effects",
                    "Effects",
                    Words.fill("These {} runs cannot tell the {} effects apart.", runs.size(), terms.size())));
            return "not applicable";
        }
        RealVector results = new ArrayRealVector(Group.valuesOf(runs)).mapSubtract(mean);
        RealVector coefficients = normal.solve(design.preMultiply(results));
        double[] effects =
                coefficients.getSubVector(1, terms.size()).mapMultiply(2).toArray();
        RealMatrix inverse = normal.getInverse();
        double[] spread = IntStream.range(0, terms.size())
                .mapToDouble(i -> 2 * Math.sqrt(inverse.getEntry(i + 1, i + 1)))
                .toArray();
        Noise noise = noise(
                sheet,
                results.getDistance(design.operate(coefficients)),
                runs.size() - terms.size() - 1,
                effects,
                spread);
        double sd = noise.sd() > ROUNDING_NOISE * results.getLInfNorm() ? noise.sd() : Double.NaN;

        sheet.out()
                .value("mean", "Mean result", mean, data.unit())
                .value("sd", "s of one result", sd, data.unit())
                .value("error_from", "Error from", noise.source());
        List<Significance> tests = IntStream.range(0, terms.size())
                .mapToObj(i -> Significance.t(
                        "effect " + terms.get(i).name(),
                        "Effect of " + terms.get(i).name(),
                        effects[i] / (sd * spread[i]),
                        noise.dof(),
                        sheet.get(Criteria.ALPHA),
                        Significance.Tails.TWO,
                        Words.fill("t = effect / its standard error = {} / {}", effects[i], sd * spread[i])))
                .toList();
        tests.forEach(test -> sheet.require(test, false));
        report(
                sheet,
                data.unit(),
                mean,
                terms,
                effects,
                IntStream.range(0, terms.size())
                        .mapToDouble(i -> tests.get(i).critical() * sd * spread[i])
                        .toArray());
        List<String> significant = IntStream.range(0, terms.size())
                .filter(i -> tests.get(i).isSignificant())
                .mapToObj(i -> terms.get(i).name())
                .toList();
        return Words.count(terms.size(), "effect")
                + (Double.isNaN(sd)
                        ? ", with no scatter to judge by"
                        : significant.isEmpty() ? ", none significant" : "; significant: " + Phrases.some(significant));
    }

    private static List<Term> terms(Worksheet sheet, Data data, List<Reading> runs) {
        List<Term> factors = data.table().others().stream()
                .map(field -> Term.of(data, field, runs))
                .filter(term -> !term.isDummy())
                .toList();
        int count = sheet.get(INTERACTIONS) ? factors.size() * (factors.size() + 1) / 2 : factors.size();
        if (count == 0 || count > MOST_TERMS) {
            throw data.table().problem("it gives " + count + " effects, and 1 to " + MOST_TERMS + " are taken");
        }
        List<Term> terms = new ArrayList<>(factors);
        for (int i = 0; sheet.get(INTERACTIONS) && i < factors.size(); i++) {
            factors.stream().skip(i + 1L).map(factors.get(i)::times).forEach(terms::add);
        }
        return terms;
    }

    private static Noise noise(
            Worksheet sheet, double residualNorm, int residualDof, double[] effects, double[] spread) {
        if (sheet.get(SD).isPresent()) {
            return new Noise(
                    sheet.get(SD).getAsDouble(),
                    sheet.get(DOF).orElse(Double.POSITIVE_INFINITY),
                    "the known s of the method");
        } else if (residualDof > 0) {
            sheet.expect(ADVISED_DOF, residualDof, "degrees of freedom for error");
            return new Noise(
                    residualNorm / Math.sqrt(residualDof), residualDof, "replicates, dummy factors and spare columns");
        }
        sheet.warn(
                "The design leaves nothing for error. Lenth's method takes most effects to be noise, and misses all but large"
                        + " ones; give the method's s if it is known.");
        double[] sizes = IntStream.range(0, effects.length)
                .mapToDouble(i -> Math.abs(effects[i]) / spread[i])
                .toArray();
        double first = 1.5 * Quantiles.median(sizes);
        double pseudo = 1.5
                * Quantiles.median(
                        Arrays.stream(sizes).filter(size -> size < 2.5 * first).toArray());
        return new Noise(pseudo, effects.length / 3.0, "Lenth's pseudo standard error");
    }

    private static void report(
            Worksheet sheet, String unit, double mean, List<Term> terms, double[] effects, double[] critical) {
        Table.Builder table = Table.builder(
                "effects",
                "Effects: the result at the high level less that at the low",
                Column.of("factor", "Factor"),
                Column.of("low", "Low"),
                Column.of("high", "High"),
                Column.of("effect", "Effect", unit).rounded(Words.STATISTIC),
                Column.of("effect_percent", "Of the mean", "%").rounded(Words.PERCENT),
                Column.of("critical", "Critical effect", unit).rounded(Words.STATISTIC));
        for (int i = 0; i < terms.size(); i++) {
            table.row(
                    terms.get(i).name(),
                    terms.get(i).low(),
                    terms.get(i).high(),
                    effects[i],
                    100 * effects[i] / mean,
                    critical[i]);
        }
        Plot plot = Pictures.bars(
                "effects",
                "Effects",
                Axis.of("Effect", unit),
                terms.stream().map(Term::name).toList(),
                Arrays.stream(effects).boxed().toList());
        if (Double.isFinite(critical[0])
                && Arrays.stream(critical).allMatch(each -> Criteria.compare(each, critical[0]) == 0)) {
            plot = plot.plus(List.of(
                    Pictures.uprightLimit("critical", critical[0]), Pictures.uprightLimit("critical", -critical[0])));
        }
        sheet.out().add(plot).add(table.build());
    }
}
