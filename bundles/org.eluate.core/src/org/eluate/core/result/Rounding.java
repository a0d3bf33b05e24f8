package org.eluate.core.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.eclipse.jdt.annotation.Nullable;

/** How a number is printed for people, the same in every locale. JSON and spreadsheets keep full precision. */
public final class Rounding {
    /** Five significant digits, without trailing zeros. */
    public static final Rounding DEFAULT = new Rounding(Mode.AT_MOST, 5);

    /** Two significant digits, as for every uncertainty. */
    public static final Rounding UNCERTAINTY = significant(2);

    private static final int SMALLEST_PLAIN_EXPONENT = -6;
    private static final int LARGEST_PLAIN_EXPONENT = 11;

    private enum Mode {
        AT_MOST,
        SIGNIFICANT,
        DECIMALS
    }

    private final Mode mode;
    private final int digits;

    private Rounding(Mode mode, int digits) {
        this.mode = mode;
        this.digits = digits;
    }

    /** To a count of significant digits. */
    public static Rounding significant(int digits) {
        return new Rounding(Mode.SIGNIFICANT, digits);
    }

    /** To a count of decimal places; a negative count rounds to tens, hundreds and so on. */
    public static Rounding decimals(int places) {
        return new Rounding(Mode.DECIMALS, places);
    }

    /** To the place of the second significant digit of an uncertainty; {@link #DEFAULT} if there is none. */
    public static Rounding toMatch(double uncertainty) {
        if (!(uncertainty > 0) || Double.isInfinite(uncertainty)) {
            return DEFAULT;
        }
        return decimals(toDigits(BigDecimal.valueOf(uncertainty), 2).scale());
    }

    /** The number as text; a dash for NaN. */
    public String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = switch (mode) {
            case DECIMALS -> exact.setScale(digits, RoundingMode.HALF_UP);
            case SIGNIFICANT -> value == 0 ? BigDecimal.ZERO : toDigits(exact, digits);
            case AT_MOST ->
                toDigits(exact, Math.max(digits, wholeDigits(exact))).stripTrailingZeros();
        };
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (rounded.signum() == 0 || exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rounding rounding && mode == rounding.mode && digits == rounding.digits;
    }

    @Override
    public int hashCode() {
        return 31 * mode.ordinal() + digits;
    }

    // Padding a count such as 1234567 with zeros would look exact and be wrong.
    private static int wholeDigits(BigDecimal value) {
        int whole = value.precision() - value.scale();
        return whole <= LARGEST_PLAIN_EXPONENT + 1 ? whole : 0;
    }

    private static BigDecimal toDigits(BigDecimal value, int digits) {
        BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_UP));
        return rounded.setScale(rounded.scale() + digits - rounded.precision());
    }
}
