package org.eluate.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TimeAxisTest {
    @Property(seed = "1")
    void aStraightSignalIsInterpolatedExactlyOnAnUnevenAxis(@ForAll @DoubleRange(min = 1, max = 8) double minutes) {
        TimeAxis time = TimeAxis.of(new double[] {1, 2, 4, 8});
        assertThat(Signal.of("", "", time, new double[] {3, 6, 12, 24}).valueAt(minutes))
                .isCloseTo(3 * minutes, within(1e-12));
        assertThat(time.minutesAt(time.position(minutes))).isCloseTo(minutes, within(1e-12));
    }

    @Test
    void timesThatFallAreRefusedWithTheirPlace() {
        assertThatThrownBy(() -> TimeAxis.of(new double[] {1, 2, 2})).hasMessageStartingWith("point 3");
    }
}
