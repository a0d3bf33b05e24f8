package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Locale;

/** What an analyst should know about a peak. */
public enum Flag {
    WEAK("signal to noise under 12"),
    OVERLAPPED("resolution under 1"),
    UNEVEN("its slices leave their line, as with a second compound or an overloaded one"),
    SATURATED("flat top, so the volume is too small"),
    GAP("points are missing"),
    TRUNCATED("cut off by an end of the run"),
    BASELINE("the baseline bends enough to change the volume by 5 %"),
    BROAD("over twice as wide as its neighbours, as after wrapping around"),
    BREAKTHROUGH("a smaller copy of a peak, displaced by the opening time of a jet"),
    STREAK("bleed or a solvent's tail, left out of the total and the groups"),
    SPIKE("one point wide, left out of the total and the groups"),
    AMBIGUOUS("another peak fits its name too"),
    MERGED("joined by hand");

    private final String meaning;

    Flag(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
