package org.eluate.analysis.simdist.internal.calibration;

import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;

/** The normal boiling points of the n-paraffins in °C, from the table of ASTM D7169 and from Yaws. */
final class BoilingPoints {
    private static final double[] C1_TO_C44 = {
        -161.5, -88.6, -42.0, -0.5, 36, 69, 98, 126, 151, 174, 196, 216, 235, 254, 271, 287, 302, 316, 329.9, 344,
        356.5, 369, 380.2, 391, 401.9, 412, 422.1, 431, 440.8, 449, 458, 466, 473.5, 481, 488.5, 496, 502.5, 509, 515.5,
        522, 528, 534, 539.5, 545
    };
    private static final double[] EVEN_C46_TO_C100 = {
        556, 566, 575, 584, 592, 600, 608, 615, 622, 629, 635, 641, 647, 653, 658, 664, 670, 675, 681, 686, 691, 695,
        700, 704, 708, 712, 716, 720
    };

    private BoilingPoints() {}

    /** The boiling point that the method gives a paraffin, or else the built-in one. */
    static double of(int carbon, Settings settings) {
        List<Settings> own = settings.get(Mixture.COMPONENTS);
        for (Settings row : own) {
            if (row.get(Mixture.CARBON) == carbon && row.has(Mixture.BOILING_POINT)) {
                return row.get(Mixture.BOILING_POINT).orElseThrow();
            }
        }
        if (carbon <= C1_TO_C44.length) {
            return C1_TO_C44[carbon - 1];
        } else if (carbon % 2 == 0 && carbon <= 100) {
            return EVEN_C46_TO_C100[(carbon - 46) / 2];
        }
        throw new InputException("no boiling point is built in for C" + carbon + "; give one");
    }
}
