package org.eluate.runtime.support;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Properties;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Report;

/**
 * What the workbench and the command line both need to know of their user.
 *
 * @param laboratory the name on reports
 * @param analyst the name on reports and in audit trails
 */
public record UserPreferences(String laboratory, String analyst) {
    private static final String FILE = "preferences.properties";

    /** The user's own folder, which holds the preferences, drop-ins and the workbench's state. */
    public static Path folder() {
        return Path.of(System.getProperty("eluate.user", System.getProperty("user.home") + "/.eluate"));
    }

    /** The saved preferences. The analyst is the account's name until another is saved. */
    public static UserPreferences load() {
        Properties saved = new Properties();
        Path file = folder().resolve(FILE);
        if (Files.exists(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                saved.load(in);
            } catch (IOException e) {
                throw InputException.of(file, e);
            }
        }
        String analyst = saved.getProperty("analyst", "");
        return new UserPreferences(
                saved.getProperty("laboratory", ""), analyst.isBlank() ? System.getProperty("user.name", "") : analyst);
    }

    /** Saves these preferences. */
    public void save() {
        Properties saved = new Properties();
        saved.setProperty("format", "1");
        saved.setProperty("laboratory", laboratory);
        saved.setProperty("analyst", analyst);
        try {
            StringWriter text = new StringWriter();
            saved.store(text, null);
            AtomicFiles.write(Files.createDirectories(folder()).resolve(FILE), text.toString());
        } catch (IOException e) {
            throw InputException.of(folder(), e);
        }
    }

    /** A report by this user, dated now. */
    public Report report(List<Outcome> outcomes) {
        return new Report(laboratory, analyst, ZonedDateTime.now(), outcomes);
    }
}
