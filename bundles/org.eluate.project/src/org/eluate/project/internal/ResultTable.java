package org.eluate.project.internal;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.project.SavedResult;

/** The saved versions. */
public final class ResultTable {
    private final Sql sql;

    ResultTable(Sql sql) {
        this.sql = sql;
    }

    public List<SavedResult> all() throws SQLException {
        return select("ORDER BY rowid");
    }

    List<SavedResult> named(String name) throws SQLException {
        return select("WHERE name = ? ORDER BY version", name);
    }

    private List<SavedResult> select(String clause, Object... values) throws SQLException {
        Map<String, String> reviewers = new AuditTrail(sql).valuesOf(Change.LOCK);
        return sql.query(
                "SELECT name, version, analysis, time, who FROM results " + clause,
                row -> {
                    SavedResult open = new SavedResult(
                            row.getString("name"),
                            row.getInt("version"),
                            row.getString("analysis"),
                            row.getString("time"),
                            row.getString("who"),
                            "");
                    String reviewer = reviewers.getOrDefault(open.toString(), "");
                    return new SavedResult(
                            open.name(), open.version(), open.analysis(), open.time(), open.who(), reviewer);
                },
                values);
    }

    public Content content(SavedResult result) throws SQLException {
        List<Content> found = sql.query(
                "SELECT origin, job, files, json FROM results WHERE name = ? AND version = ?",
                row -> new Content(
                        row.getString("origin"), row.getString("job"), row.getString("files"), row.getString("json")),
                result.name(),
                result.version());
        if (found.isEmpty()) {
            throw new InputException("the project has no " + result);
        }
        return found.get(0);
    }

    void insert(SavedResult r, Content c) throws SQLException {
        sql.execute(
                "INSERT INTO results VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                r.name(),
                r.version(),
                r.analysis(),
                r.time(),
                r.who(),
                c.origin(),
                c.job(),
                c.files(),
                c.json());
    }
}
