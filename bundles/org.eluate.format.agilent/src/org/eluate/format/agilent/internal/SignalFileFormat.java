package org.eluate.format.agilent.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.RunBuilder;

/** One .ch or .uv file of ChemStation or MassHunter. */
public final class SignalFileFormat implements Format {
    @Override
    public Confidence recognise(Probe probe) {
        if (SignalHeader.versionOf(probe.bytes()) < 0) {
            return Confidence.NONE;
        }
        return probe.ascii().contains(" DATA FILE") ? Confidence.CERTAIN : Confidence.LIKELY;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        RunBuilder run = new RunBuilder();
        Channel channel = channel(file, run);
        if (channel.name().matches("[A-Z]{3}[\\d ].*")) {
            run.fact(Run.DETECTOR, channel.name().substring(0, 3));
        }
        // The report beside the file is not read, since a result must follow from the files whose hashes it records.
        if (channel instanceof Signal) {
            run.fact("vendor_peaks", "in the report of the .D folder; open the folder to see them");
        }
        run.add(channel);
        return run.build();
    }

    /** Reads a file's channel, and notes its facts and warnings in a run. */
    static Channel channel(Path file, RunBuilder run) throws IOException {
        SignalHeader header = new SignalHeader(ReadLimits.bytes(file));
        header.describe(run);
        if (header.holdsSpectra()) {
            return SpectraFile.read(header, "DAD spectra", run.warnings());
        }
        String description = header.text(SignalHeader.Text.DESCRIPTION);
        return TraceFile.read(header, description.isEmpty() ? stem(file) : description, run.warnings());
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
