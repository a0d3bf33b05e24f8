package org.eluate.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RunRulesTest {
    @Test
    void aPointOnALimitIsInControlAndOneBeyondItIsNot() {
        assertThat(broken(RunRules.DEFAULT, 3, -3, -3.01)).containsExactly("2: below the lower control limit");
    }

    @Test
    void theSeventhRisingPointCompletesATrendAndATieEndsIt() {
        assertThat(broken(RunRules.DEFAULT, -2, -1, -0.5, 0.1, 0.5, 1, 1.5, 1.5))
                .containsExactly("6: 7 points rising");
        assertThat(broken(RunRules.DEFAULT, -2, -1, -0.5, -0.5, 0.1, 0.5, 1, 1.5))
                .isEmpty();
    }

    @Test
    void theEighthPointOnOneSideAndThoseAfterItAreOutOfControl() {
        assertThat(broken(RunRules.DEFAULT, 1, 2, 1, 2, 1, 2, 1, 2, 1, -1))
                .containsExactly("7: 8 points above the centre", "8: 9 points above the centre");
    }

    @Test
    void twoOfThreeMustBeBeyondTheSameWarningLimit() {
        assertThat(broken(new RunRules(0, 0, true), 2.5, -2.5, 2.1, 0, 0, 2.2))
                .containsExactly("2: two of three points beyond a warning limit");
    }

    private static List<String> broken(RunRules rules, double... points) {
        return rules.violations(points, ControlLimits.around(0, 1)).stream()
                .map(violation -> violation.index() + ": " + violation.description())
                .toList();
    }
}
