package org.eluate.analysis.validation.internal.trueness;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;

/** What is certified of a reference material, in the unit of the results; NaN where nothing is. */
record Certificate(double value, double expanded, double k, double lower, double upper) {
    static final Field REFERENCE =
            Field.number("reference", "Reference value").alsoCalled("certified").optional();

    private static final Setting<String> MATERIAL = Setting.text("material", "Material", "");
    private static final Setting<String> ANALYTE = Setting.text("analyte", "Analyte", "");
    private static final Setting<Double> VALUE = Setting.requiredNumber("value", "Value");
    private static final Setting<OptionalDouble> EXPANDED =
            Setting.optionalNumber("expanded", "U").atLeast(0);
    private static final Setting<Double> K = Setting.number("k", "k", 2).above(0);
    private static final Setting<OptionalDouble> LOWER = Setting.optionalNumber("lower", "Lower limit");
    private static final Setting<OptionalDouble> UPPER = Setting.optionalNumber("upper", "Upper limit");

    static final Setting<List<Settings>> ROWS = Setting.rows(
                    "certificate", "Certificates", MATERIAL, VALUE, EXPANDED, K, LOWER, UPPER, ANALYTE)
            .help(
                    "A material's reference value in the unit of the results, with its expanded uncertainty or acceptance limits.");

    /** The certificate of a material: from the settings, or else from the column of reference values. */
    static Optional<Certificate> of(Worksheet sheet, Data data, Group material) {
        List<Settings> matching = sheet.get(ROWS).stream()
                .filter(row -> fits(row.get(MATERIAL), material.name()) && fits(row.get(ANALYTE), sheet.analyte()))
                .toList();
        if (matching.size() > 1) {
            throw data.table()
                    .problem(Words.about("several certificates fit the material", material.name())
                            + ": name the material of each");
        } else if (matching.size() == 1) {
            Settings row = matching.get(0);
            if (row.get(LOWER).orElse(row.get(VALUE)) > row.get(VALUE)
                    || row.get(UPPER).orElse(row.get(VALUE)) < row.get(VALUE)) {
                throw data.table().problem("the certificate '" + row + "' has its value outside its own limits");
            }
            return Optional.of(new Certificate(
                    row.get(VALUE),
                    row.get(EXPANDED).orElse(Double.NaN),
                    row.get(K),
                    row.get(LOWER).orElse(Double.NaN),
                    row.get(UPPER).orElse(Double.NaN)));
        }
        List<Double> given = material.readings().stream()
                .map(reading -> data.amount(reading.row(), REFERENCE, data.unit()))
                .filter(Double::isFinite)
                .distinct()
                .toList();
        if (given.size() > 1) {
            throw data.table()
                    .problem(Words.about("there are several reference values for one material", material.name())
                            + ": tell the materials apart in a column 'material'");
        }
        return given.stream().findFirst().map(value -> new Certificate(value, Double.NaN, 2, Double.NaN, Double.NaN));
    }

    private static boolean fits(String onCertificate, String name) {
        return onCertificate.isEmpty() || name.isEmpty() || Labels.same(onCertificate, name);
    }

    boolean hasLimits() {
        return Double.isFinite(lower + upper);
    }

    /** The standard uncertainty of the value: as certified, or failing that from the limits. */
    double uncertainty() {
        return (Double.isNaN(expanded) ? (upper - lower) / 2 : expanded) / k;
    }
}
