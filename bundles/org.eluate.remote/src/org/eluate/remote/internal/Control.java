package org.eluate.remote.internal;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.eluate.remote.Access;

/** The right to command the instrument, which one browser holds at a time. It lapses if that browser goes away. */
final class Control {
    // A browser lets a hidden tab ask only once a minute.
    static final Duration LAPSE = Duration.ofSeconds(90);

    private final LongSupplier nanos;
    private String key = "";
    private long lastSeen;

    Control(LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** Returns the key that the holder shows from now on. */
    synchronized String take(String shown) {
        String holder = holder(shown);
        if (holder.equals("other")) {
            throw new Refusal(Refusal.CONFLICT, "Someone else is in control.");
        } else if (holder.equals("nobody")) {
            key = Access.newToken();
            lastSeen = nanos.getAsLong();
        }
        return key;
    }

    synchronized void release(String shown) {
        require(shown);
        key = "";
    }

    synchronized void require(String shown) {
        if (!holder(shown).equals("you")) {
            throw new Refusal(Refusal.CONFLICT, "Take control first.");
        }
    }

    /** One of you, other and nobody. Showing the key renews it. */
    synchronized String holder(String shown) {
        if (!key.isEmpty() && Gate.isSame(shown, key)) {
            lastSeen = nanos.getAsLong();
            return "you";
        }
        return key.isEmpty() || nanos.getAsLong() - lastSeen > LAPSE.toNanos() ? "nobody" : "other";
    }
}
