package org.eluate.project;

/**
 * One version of a result. It never changes: saving again makes the next version.
 *
 * @param version counted from 1
 * @param time when it was saved; ISO 8601, with the offset from UTC
 * @param lockedBy who reviewed and locked it, or an empty string
 */
public record SavedResult(String name, int version, String analysis, String time, String who, String lockedBy) {
    /** Whether it was reviewed and locked. */
    public boolean isLocked() {
        return !lockedBy.isEmpty();
    }

    /** Its name and version, as the audit trail gives them. */
    @Override
    public String toString() {
        return name + ", version " + version;
    }
}
