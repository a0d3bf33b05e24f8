package org.eluate.core.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.core.internal.TextFiles;

/**
 * The text form of a {@link Job}. A method is the same without files and edits.
 *
 * <pre>
 * format = 1
 * analysis = calibrate
 * input.table = standards.csv
 * weight = 1/x
 * edit = exclude row=4 reason="air bubble"
 * </pre>
 */
public final class JobFile {
    /** The newest version of the format, which is the one written. */
    public static final int FORMAT = 1;

    /** The ending of a job's file. */
    public static final String JOB_ENDING = "job";

    /** The ending of a method's file. */
    public static final String METHOD_ENDING = "method";

    private static final String INPUT = "input.";

    private JobFile() {}

    /**
     * Reads a job or a method. The analysis is empty if the file names none.
     *
     * @throws InputException naming the file and the line
     */
    public static Job read(Path file) {
        return read(file, file);
    }

    /** Reads a copy of a job's file, whose paths start from where the original stood. */
    public static Job read(Path copy, Path original) {
        try {
            return parse(TextFiles.read(copy), folderOf(original));
        } catch (InputException e) {
            throw e.in(original.toString());
        }
    }

    /** Writes a job atomically, with its paths relative to the file. */
    public static void write(Job job, Path file) {
        AtomicFiles.write(file, out -> out.write(format(job, folderOf(file)).getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes the analysis and the settings of a job as a method, atomically. */
    public static void writeMethod(Job job, Path file) {
        write(new Job(job.analysis(), Map.of(), job.settings(), List.of()), file);
    }

    /** Reads the text form, resolving paths against a folder. */
    public static Job parse(String text, Path folder) {
        Job job = Job.of("");
        boolean versioned = false;
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('\u00a0', ' ').strip();
            try {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    String[] pair = line.split("=", 2);
                    String key = pair[0].strip().toLowerCase(Locale.ROOT);
                    if (pair.length < 2 || !key.matches("[\\w.-]+")) {
                        throw new InputException("expected a line of the form name = value");
                    }
                    versioned |= key.equals("format");
                    job = apply(job, key, pair[1].strip(), folder);
                }
            } catch (InputException e) {
                throw e.at("line " + (i + 1));
            }
        }
        if (!versioned) {
            throw new InputException("this is no method or job of Eluate's: the line 'format = 1' is missing");
        }
        return job;
    }

    /** The text form, with paths relative to a folder. */
    public static String format(Job job, Path folder) {
        List<String> lines = new ArrayList<>(List.of("format = " + FORMAT, "analysis = " + job.analysis()));
        job.inputs()
                .forEach((key, files) -> files.forEach(file -> lines.add(INPUT + key + " = " + name(file, folder))));
        for (String key : job.settings().keys()) {
            job.settings().texts(key).forEach(text -> lines.add(key + " = " + text));
        }
        job.edits().forEach(edit -> lines.add("edit = " + edit));
        return String.join("\n", lines) + "\n";
    }

    private static Job apply(Job job, String key, String value, Path folder) {
        if (key.equals("format")) {
            if (!value.equals(Integer.toString(FORMAT))) {
                throw new InputException("format " + value + " needs a newer Eluate; this one reads format " + FORMAT);
            }
            return job;
        } else if (key.equals("analysis")) {
            return new Job(value, job.inputs(), job.settings(), job.edits());
        } else if (key.equals("edit")) {
            return job.plus(Edit.parse(value));
        } else if (key.startsWith(INPUT)) {
            String input = key.substring(INPUT.length());
            return job.withFiles(input, plus(job.files(input), resolve(folder, value)));
        }
        return job.withSettings(
                job.settings().withTexts(key, plus(job.settings().texts(key), value)));
    }

    private static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' cannot be the name of a file");
        }
    }

    private static <T> List<T> plus(List<T> items, T last) {
        List<T> all = new ArrayList<>(items);
        all.add(last);
        return all;
    }

    private static Path folderOf(Path file) {
        return file.resolveSibling("");
    }

    private static String name(Path file, Path folder) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        Path shown = from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to;
        return shown.toString().replace('\\', '/');
    }
}
