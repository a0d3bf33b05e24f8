package org.eluate.format.shimadzu.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.tables.parsing.DecodedText;

/** The text export of LabSolutions, LCsolution and GCsolution. */
public final class TextExportFormat implements Format {
    @Override
    public Confidence recognise(Probe probe) {
        String start = probe.ascii();
        int header = start.indexOf("[Header]");
        boolean sections = start.contains("[LC Chromatogram(")
                || start.contains("[Peak Table(")
                || start.contains("[Chromatogram (");
        return header >= 0 && header < 16 && start.contains("Data File Name") || sections
                ? Confidence.CERTAIN
                : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        return new TextExport(DecodedText.read(file, settings).text()).read();
    }
}
