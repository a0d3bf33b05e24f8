package org.eluate.ui.chromatograms.internal;

import java.nio.file.Path;
import java.util.List;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.support.Conversion;
import org.eluate.ui.Workspace;

/** Writes the trace that is shown to a file of another format. */
final class TraceExport {
    private static final List<String> ENDINGS = List.of("cdf", "csv", "xlsx");

    private TraceExport() {}

    static void ask(Job job) {
        int answer = Workspace.choose(
                "Export the trace",
                "ANDI holds the trace with these peaks. CSV and XLSX hold the trace alone.",
                "ANDI",
                "CSV",
                "XLSX",
                "Cancel");
        if (answer < 0 || answer >= ENDINGS.size()) {
            return;
        }
        Path run = job.files(Integrator.RUN).get(0);
        String ending = ENDINGS.get(answer);
        String name = String.valueOf(run.getFileName()).replaceFirst("\\.[^.]*$", "") + "-export";
        Conversion conversion =
                new Conversion(Plugins.engine(), run, job.settings().with(Conversion.PEAKS, answer == 0), job.edits());
        if (answer == 0 && job.inputs().size() > 1) {
            throw new InputException(
                    "an ANDI file holds the trace as it was recorded, so take away the blank and the n-alkanes first");
        }
        Workspace.askFileToSave("Export the trace", name, ending)
                .ifPresent(file -> Workspace.inBackground(
                        "Exporting " + file.getFileName(), progress -> conversion.writeTo(file, progress), done -> {
                            Workspace.status(file.getFileName() + " is written.");
                            done.result().warnings().forEach(Workspace::notice);
                        }));
    }
}
