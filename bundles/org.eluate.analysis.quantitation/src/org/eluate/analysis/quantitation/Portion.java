package org.eluate.analysis.quantitation;

import org.eluate.core.InputException;
import org.eluate.core.table.Units;

/**
 * How a sample became the solution that was measured: w = C × V × F / m.
 *
 * @param grams the test portion; NaN for a liquid that is only diluted
 * @param millilitres the volume of the extract; NaN likewise
 * @param dilution the factor F, which may include any other correction
 */
public record Portion(double grams, double millilitres, double dilution) {
    /** A solution measured as it is. */
    public static final Portion NONE = new Portion(Double.NaN, Double.NaN, 1);

    /** What the measured concentration is multiplied by. */
    public double factor() {
        return isWeighed() ? millilitres * dilution / grams : dilution;
    }

    /** Whether the result is a share of the sample's mass. */
    public boolean isWeighed() {
        return !Double.isNaN(grams);
    }

    /**
     * The unit of the result, given that of the solution: mg/L gives mg/kg if the portion is weighed.
     *
     * @throws InputException if it is weighed and that is no concentration per volume
     */
    public String unit(String ofSolution) {
        if (!isWeighed() || ofSolution.isEmpty()) {
            return ofSolution;
        }
        String plain = Units.spelled(ofSolution).replace("ppm", "mg/l").replace("ppb", "ug/l");
        int slash = plain.indexOf('/');
        String amount = plain.substring(0, Math.max(0, slash)).replaceFirst("^u(?=g|mol)", "µ");
        return switch (slash < 0 ? "" : plain.substring(slash + 1)) {
            case "l" -> amount + "/kg";
            case "ml" -> amount + "/g";
            case "ul" -> amount + "/mg";
            case "100ml", "dl" -> amount + "/100 g";
            default ->
                throw new InputException(
                        "a mass and a volume need standards in a unit per volume, such as mg/L, not " + ofSolution);
        };
    }
}
