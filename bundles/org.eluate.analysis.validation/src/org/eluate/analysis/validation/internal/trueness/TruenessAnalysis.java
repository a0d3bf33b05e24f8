package org.eluate.analysis.validation.internal.trueness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Screening;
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
import org.eluate.core.table.Labels;
import org.eluate.stats.Summary;

/** Bias against reference materials. */
public final class TruenessAnalysis extends Characteristic {
    private static final Field MATERIAL = Field.group("material", "Reference material")
            .alsoCalled("matrix", "sample")
            .optional();
    private static final Field RUN =
            Field.group("group", "Day or run").alsoCalled("day").optional();
    private static final Setting<Boolean> RUN_MEANS = Setting.flag("run-means", "Test the means of the runs", true)
            .help(
                    "Results of one day are not independent, so the t test takes the means of the days if there are several.");
    private static final int ADVISED_REPLICATES = 10;

    public TruenessAnalysis() {
        super(
                "Trueness",
                "Results on reference materials",
                MATERIAL,
                Fields.VALUE,
                Certificate.REFERENCE,
                RUN,
                Fields.DATE);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return Screening.after(
                Screening.EXCLUDING, Certificate.ROWS, RUN_MEANS, Criteria.MAX_BIAS, Criteria.ALPHA, Criteria.TAILS);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        Screening screening = new Screening(sheet, data, Screening.EXCLUDING);
        List<Group> materials = Group.split(data.read(Fields.VALUE, row -> row.text(MATERIAL)));
        Repeats.warnOfGroups(sheet, materials);
        String unit = data.unit();
        Table.Builder table = Table.builder(
                "materials",
                "Bias",
                Column.of("group", "Material"),
                Column.of("n", "n"),
                Column.of("reference", "Reference", unit),
                Column.of("u_reference", "u of the reference", unit).asDetail(),
                Column.of("mean", "Mean", unit),
                Column.of("sd", "s", unit).rounded(Words.STATISTIC),
                Column.of("bias", "Bias", unit).rounded(Words.STATISTIC),
                Column.of("bias_percent", "Relative bias", "%").rounded(Words.PERCENT),
                Column.of("recovery_percent", "Apparent recovery", "%").rounded(Words.PERCENT));
        Map<String, Double> references = new HashMap<>();
        List<Double> biases = new ArrayList<>();
        for (Group measured : materials) {
            Certificate.of(sheet, data, measured)
                    .ifPresentOrElse(
                            certificate -> {
                                Group material = screening.grubbs(measured);
                                Summary each = material.summary();
                                double bias = each.mean() - certificate.value();
                                double relative = 100 * bias / Math.abs(certificate.value());
                                table.row(
                                        material.name(),
                                        each.count(),
                                        certificate.value(),
                                        certificate.uncertainty(),
                                        each.mean(),
                                        each.sd(),
                                        bias,
                                        relative,
                                        100 * each.mean() / certificate.value());
                                judge(sheet, unit, material, certificate, relative);
                                test(sheet, unit, material, certificate, relative);
                                references.put(material.name(), certificate.value());
                                biases.add(relative);
                            },
                            () -> {
                                sheet.warn(
                                        "{}: give its certificate, or a column 'reference'.",
                                        Words.about("A material has no reference value", measured.name()));
                                sheet.check(Check.notApplicable(
                                        Labels.key("bias " + measured.name()),
                                        Words.about("Relative bias", measured.name()),
                                        "It has no reference value."));
                            });
        }
        screening.report();
        if (biases.isEmpty()) {
            return "not applicable";
        }
        report(sheet, data, materials, references, biases);
        sheet.out().add(table.build());
        sheet.appendix().add(Pictures.listing(data, "Material"));
        return "Relative bias "
                + Phrases.some(
                        biases.stream().map(bias -> Words.brief(bias, "%")).toList());
    }

    private static void report(
            Worksheet sheet, Data data, List<Group> materials, Map<String, Double> references, List<Double> biases) {
        double limit = sheet.get(Criteria.MAX_BIAS);
        String title = "Each result against its reference";
        Axis y = Axis.of("Deviation", "%");
        ToDoubleFunction<Reading> deviation =
                reading -> 100 * (reading.value() / references.getOrDefault(reading.group(), Double.NaN) - 1);
        sheet.out()
                .value(
                        "mean_absolute_bias_percent",
                        "Mean size of the relative bias",
                        biases.stream().mapToDouble(Math::abs).average().orElse(0),
                        "%",
                        Words.PERCENT)
                .add((materials.size() > 1
                                ? Pictures.byGroup(data, title, "Material", y, deviation)
                                : Plot.of(
                                        "values",
                                        title,
                                        Pictures.rows(data.measured()),
                                        y,
                                        Pictures.markers(
                                                data,
                                                data.measured(),
                                                reading -> reading.row().ordinal(),
                                                deviation)))
                        .plus(List.of(Pictures.limit("", -limit), Pictures.level("", 0), Pictures.limit("", limit))));
    }

    private static void judge(
            Worksheet sheet, String unit, Group material, Certificate certificate, double relativeBias) {
        String name = material.name();
        Summary each = material.summary();
        double reference = certificate.value();
        double limit = sheet.get(Criteria.MAX_BIAS);
        sheet.expect(ADVISED_REPLICATES, each.count(), Words.about("results on a material", name));
        sheet.check(new Criteria.Figure(
                        "bias " + name,
                        Words.about("Relative bias", name),
                        relativeBias,
                        "%",
                        Words.fill(
                                "100 × (mean − reference) / reference = 100 × ({} − {}) / {}",
                                each.mean(),
                                reference,
                                reference),
                        "A relative bias needs a reference other than zero.")
                .judged(Words.fill("size < {} %", limit), Criteria.compare(Math.abs(relativeBias), limit) < 0));
        if (certificate.hasLimits()) {
            sheet.check(new Criteria.Figure(
                            "limits " + name,
                            Words.about("Mean within the certificate's limits", name),
                            each.mean(),
                            unit,
                            Words.fill("The single results run from {} to {}.", each.min(), each.max()),
                            "")
                    .between(certificate.lower(), certificate.upper()));
        }
        List<Integer> far = material.readings().stream()
                .filter(reading -> Criteria.compare(100 * Math.abs(reading.value() / reference - 1), limit) >= 0)
                .map(reading -> reading.row().ordinal())
                .toList();
        if (!far.isEmpty() && reference != 0) {
            sheet.warn(
                    "The results in these rows lie {} % or more from their reference: {}.", limit, Phrases.some(far));
        }
    }

    private static void test(
            Worksheet sheet, String unit, Group material, Certificate certificate, double relativeBias) {
        String name = material.name();
        Summary each = material.summary();
        double reference = certificate.value();
        Summary runs = Summary.of(Group.split(material.readings(), TruenessAnalysis::runOf).stream()
                .mapToDouble(Group::mean)
                .toArray());
        Summary tested = runs.count() > 1 && sheet.get(RUN_MEANS) ? runs : each;
        sheet.inform(Significance.t(
                "t " + name,
                Words.about("Mean against the reference", name),
                (tested.mean() - reference) / tested.standardError(),
                tested.dof(),
                sheet.get(Criteria.ALPHA),
                sheet.get(Criteria.TAILS),
                Words.fill(
                        "t = (mean − reference) √n / s{} = ({} − {}) × √{} / {}",
                        tested == runs ? ", on the means of the runs," : "",
                        tested.mean(),
                        reference,
                        tested.count(),
                        tested.sd())));
        if (Double.isFinite(certificate.expanded())) {
            double combined = 2 * Math.hypot(tested.standardError(), certificate.uncertainty());
            sheet.check(new Criteria.Figure(
                            "compatible " + name,
                            Words.about("Bias within its expanded uncertainty", name),
                            Double.isNaN(combined) ? combined : Math.abs(tested.mean() - reference),
                            unit,
                            Words.fill(
                                    "U = 2 √((s / √n)² + u reference²) = 2 √({}² + {}²)",
                                    tested.standardError(),
                                    certificate.uncertainty()),
                            "One result has no standard deviation.")
                    .atMost(combined));
        }
        if (Double.isFinite(relativeBias)) {
            sheet.offer(
                    name,
                    reference,
                    unit,
                    new Evidence.Material(
                            relativeBias,
                            each.cv(),
                            each.count(),
                            runs.cv(),
                            runs.count(),
                            100 * certificate.uncertainty() / Math.abs(reference),
                            Double.isNaN(certificate.expanded())));
        }
    }

    private static String runOf(Reading reading) {
        return reading.row().isEmpty(RUN)
                ? reading.row()
                        .date(Fields.DATE)
                        .map(date -> date.toLocalDate().toString())
                        .orElse("")
                : reading.row().text(RUN);
    }
}
