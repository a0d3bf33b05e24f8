package org.eluate.project.internal;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eluate.project.AuditEntry;
import org.eluate.runtime.support.Hashes;

/** The append-only chain of entries. Raw files and locks are known from it alone, so the chain covers them too. */
public final class AuditTrail {
    private static final String SELECT =
            "SELECT number, time, who, action, subject, old, new, reason, hash FROM audit ";

    private final Sql sql;

    AuditTrail(Sql sql) {
        this.sql = sql;
    }

    /** The SHA-256 of some fields, each after its length, so that no text can pass for a border between two. */
    static String hashOf(Object... fields) {
        return Hashes.of(Arrays.stream(fields)
                .map(String::valueOf)
                .map(text -> text.length() + ":" + text)
                .collect(Collectors.joining()));
    }

    /** Where the chain is broken, in words. */
    static List<String> breaks(List<AuditEntry> entries) {
        List<String> breaks = new ArrayList<>();
        String previous = "";
        long expected = 1;
        for (AuditEntry e : entries) {
            Change change = new Change(e.action(), e.subject(), e.oldValue(), e.newValue(), e.reason());
            if (e.number() != expected) {
                breaks.add("entry " + expected + " of the audit trail is missing");
            } else if (!e.hash().equals(link(previous, e.number(), e.time(), e.who(), change))) {
                breaks.add("entry " + e.number() + " of the audit trail, or the one before it, was altered");
            }
            previous = e.hash();
            expected = e.number() + 1;
        }
        return breaks;
    }

    private static String link(String previous, long number, String time, String who, Change c) {
        return hashOf(previous, number, time, who, c.action(), c.subject(), c.oldValue(), c.newValue(), c.reason());
    }

    void append(String time, String who, Change c) throws SQLException {
        List<AuditEntry> last = select("ORDER BY number DESC LIMIT 1");
        long number = last.isEmpty() ? 1 : last.get(0).number() + 1;
        String hash = link(last.isEmpty() ? "" : last.get(0).hash(), number, time, who, c);
        sql.execute(
                "INSERT INTO audit VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                number,
                time,
                who,
                c.action(),
                c.subject(),
                c.oldValue(),
                c.newValue(),
                c.reason(),
                hash);
    }

    public List<AuditEntry> entries() throws SQLException {
        return select("ORDER BY number");
    }

    public Map<String, String> rawFiles() throws SQLException {
        return valuesOf(Change.ADD_RAW);
    }

    /** For each subject of an action, the new value that was first recorded. */
    Map<String, String> valuesOf(String action) throws SQLException {
        Map<String, String> values = new TreeMap<>();
        select("WHERE action = ? ORDER BY number", action).forEach(e -> values.putIfAbsent(e.subject(), e.newValue()));
        return values;
    }

    /** As {@link #valuesOf(String)}, for some subjects alone, at a cost that does not grow with the trail. */
    Map<String, String> valuesOf(String action, Collection<String> subjects) throws SQLException {
        Map<String, String> values = new TreeMap<>();
        for (String subject : subjects) {
            select("WHERE action = ? AND subject = ? ORDER BY number LIMIT 1", action, subject)
                    .forEach(e -> values.put(subject, e.newValue()));
        }
        return values;
    }

    private List<AuditEntry> select(String clause, Object... values) throws SQLException {
        return sql.query(
                SELECT + clause,
                row -> new AuditEntry(
                        row.getLong("number"),
                        row.getString("time"),
                        row.getString("who"),
                        row.getString("action"),
                        row.getString("subject"),
                        row.getString("old"),
                        row.getString("new"),
                        row.getString("reason"),
                        row.getString("hash")),
                values);
    }
}
