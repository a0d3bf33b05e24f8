package org.eluate.project.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.eluate.core.InputException;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;

/** The project's SQLite file. Each piece of work has its own connection and is one transaction. */
public final class Database {
    static final String FILE = "project.sqlite";

    private static final int PATIENCE_MILLIS = 20_000;
    private static final List<String> SCHEMA = List.of(
            """
            CREATE TABLE audit (number INTEGER PRIMARY KEY, time TEXT NOT NULL, who TEXT NOT NULL, action TEXT NOT NULL,
              subject TEXT NOT NULL, old TEXT NOT NULL, new TEXT NOT NULL, reason TEXT NOT NULL, hash TEXT NOT NULL)""",
            "CREATE INDEX audit_by_action ON audit (action, subject)",
            """
            CREATE TABLE results (name TEXT NOT NULL, version INTEGER NOT NULL, analysis TEXT NOT NULL,
              time TEXT NOT NULL, who TEXT NOT NULL, origin TEXT NOT NULL, job TEXT NOT NULL, files TEXT NOT NULL,
              json TEXT NOT NULL, UNIQUE (name, version))""",
            "PRAGMA user_version = " + Descriptor.FORMAT);

    private final Path file;

    public record Tables(AuditTrail trail, ResultTable results) {}

    public interface Work<T> {
        T on(Tables tables) throws SQLException;
    }

    public Database(Path folder) {
        file = folder.resolve(FILE);
        if (Files.exists(file)) {
            // Refuses a newer or damaged file before anything else is touched.
            read(tables -> tables);
        }
    }

    public <T> T read(Work<T> work) {
        return transact(work, Files.exists(file), false);
    }

    <T> T write(Work<T> work) {
        return transact(work, true, true);
    }

    private <T> T transact(Work<T> work, boolean onDisk, boolean commit) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(PATIENCE_MILLIS);
        String url = JDBC.PREFIX + (onDisk ? file.toUri().toASCIIString() : ":memory:");
        try (Connection connection = JDBC.createConnection(url, config.toProperties())) {
            Sql sql = new Sql(connection);
            // A rollback journal, unlike a write-ahead log, leaves one file that is whole when copied.
            sql.execute("PRAGMA synchronous = EXTRA");
            sql.execute(commit ? "BEGIN IMMEDIATE" : "BEGIN");
            int format = sql.query("PRAGMA user_version", row -> row.getInt(1)).get(0);
            if (format != 0) {
                Descriptor.requireKnown(file, Integer.toString(format));
            } else if (onDisk && !commit) {
                return transact(work, false, false);
            } else {
                createSchema(sql);
            }
            T answer = work.on(new Tables(new AuditTrail(sql), new ResultTable(sql)));
            sql.execute(commit ? "COMMIT" : "ROLLBACK");
            return answer;
        } catch (SQLException e) {
            String consequence = commit ? "nothing was saved: " : "it cannot be read: ";
            throw new InputException(file.toString(), "", consequence + e.getMessage()).causedBy(e);
        }
    }

    private static void createSchema(Sql sql) throws SQLException {
        for (String statement : SCHEMA) {
            sql.execute(statement);
        }
        for (String table : List.of("audit", "results")) {
            for (String change : List.of("update", "delete")) {
                sql.execute("CREATE TRIGGER no_" + change + "_" + table + " BEFORE " + change + " ON " + table
                        + " BEGIN SELECT RAISE(ABORT, 'append-only'); END");
            }
        }
    }
}
