package org.eluate.project;

/**
 * One line of a project's audit trail.
 *
 * @param number counted from 1
 * @param time ISO 8601, with the offset from UTC
 * @param action what was done, such as {@code change setting}
 * @param subject what it was done to
 * @param hash the SHA-256 of this entry together with the hash of the one before
 */
public record AuditEntry(
        long number,
        String time,
        String who,
        String action,
        String subject,
        String oldValue,
        String newValue,
        String reason,
        String hash) {}
