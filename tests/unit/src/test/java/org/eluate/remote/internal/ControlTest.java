package org.eluate.remote.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ControlTest {
    @Test
    void controlLapsesOnlyWhenItsHolderHasGoneAway() {
        AtomicLong now = new AtomicLong();
        Control control = new Control(now::get);
        String key = control.take("");
        now.addAndGet(Control.LAPSE.toNanos());
        assertThat(control.holder(key)).isEqualTo("you");
        now.addAndGet(Control.LAPSE.toNanos());
        assertThat(control.holder("")).isEqualTo("other");
        now.incrementAndGet();
        control.take("");
        assertThat(control.holder(key)).isEqualTo("other");
    }
}
