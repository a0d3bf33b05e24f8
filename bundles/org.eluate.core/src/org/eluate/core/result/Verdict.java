package org.eluate.core.result;

/** The outcome of a {@link Check}. */
public enum Verdict {
    /** The criterion is met. */
    PASS("pass"),
    /** The criterion is not met. */
    FAIL("fail"),
    /** The data do not allow the check. */
    NOT_APPLICABLE("not applicable");

    private final String word;

    Verdict(String word) {
        this.word = word;
    }

    /** Pass or fail. */
    public static Verdict of(boolean met) {
        return met ? PASS : FAIL;
    }

    /** The word that reports and JSON use. */
    @Override
    public String toString() {
        return word;
    }
}
