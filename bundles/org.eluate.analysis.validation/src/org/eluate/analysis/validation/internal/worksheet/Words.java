package org.eluate.analysis.validation.internal.worksheet;

import static org.eluate.core.result.Phrases.num;

import java.math.BigDecimal;
import org.eluate.core.result.Rounding;

/** Numbers and lists as they stand in sentences and in the working of a check. */
public final class Words {
    public static final Rounding PERCENT = Rounding.decimals(2);
    public static final Rounding STATISTIC = Rounding.significant(4);
    public static final Rounding PROBABILITY = Rounding.significant(2);

    private Words() {}

    /** Fills each {@code {}} of a pattern with the next item, a number being rounded for print. */
    public static String fill(String pattern, Object... items) {
        String[] pieces = pattern.split("\\{}", -1);
        StringBuilder text = new StringBuilder(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            text.append(items[i - 1] instanceof Double number ? num(number) : items[i - 1]);
            text.append(pieces[i]);
        }
        return text.toString();
    }

    /** A figure of three digits with its unit, for a finding. */
    public static String brief(double number, String unit) {
        Rounding rounding = Math.abs(number) >= 1000 ? Rounding.decimals(0) : Rounding.significant(3);
        return Double.isFinite(number) ? (rounding.format(number) + " " + unit).strip() : "not applicable";
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A label, followed by what it is about unless that has no name. */
    public static String about(String label, String name) {
        return name.isEmpty() ? label : label + ", " + name;
    }

    /** The number in a label such as {@code 0,5}; NaN if it is no number. */
    public static double numberIn(String label) {
        return label.matches("[-+−]?\\d{1,15}([.,]\\d{1,15})?")
                ? Double.parseDouble(label.replace(',', '.').replace('−', '-'))
                : Double.NaN;
    }

    /** A label, spelled alike whether it was written 0,5 or 0.50. */
    public static String plain(String label) {
        double number = numberIn(label);
        return Double.isNaN(number)
                ? label
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
