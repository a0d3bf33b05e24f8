package org.eluate.runtime.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eluate.core.AtomicFiles;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.report.Report;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.signal.Run;

/** Writes a file with the plug-in that its ending names. */
public final class Documents {
    private Documents() {}

    public static void write(Extensions extensions, Run run, Path file) {
        Map<String, Extension<Format>> writers = new LinkedHashMap<>();
        for (Extension<Format> format : extensions.all(Format.class)) {
            for (String ending : format.attribute("writes").split(",")) {
                writers.putIfAbsent(ending.strip(), format);
            }
        }
        writers.remove("");
        Extension<Format> format = forEnding(writers, file);
        write(format, file, out -> format.get().write(run, Probe.endingOf(file), out));
    }

    public static void write(Extensions extensions, Report report, Path file) {
        Map<String, Extension<ReportFormat>> writers = new LinkedHashMap<>();
        extensions.all(ReportFormat.class).forEach(format -> writers.put(format.id(), format));
        Extension<ReportFormat> format = forEnding(writers, file);
        write(format, file, out -> format.get().write(report, out));
    }

    private static <T> Extension<T> forEnding(Map<String, Extension<T>> writers, Path file) {
        Extension<T> writer = writers.get(Probe.endingOf(file));
        if (writer == null) {
            throw new InputException(
                    file.toString(), "", "its ending must be one of ." + String.join(", .", writers.keySet()));
        }
        return writer;
    }

    private static void write(Extension<?> writer, Path file, AtomicFiles.Content content) {
        try {
            PluginFaults.guard(writer, () -> {
                AtomicFiles.write(file, content);
                return file;
            });
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }
}
