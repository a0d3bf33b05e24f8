package org.eluate.format.andi.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.tables.parsing.RunBuilder;

/** ANDI/AIA chromatography (ASTM E1947) and mass spectrometry (ASTM E2077) in classic netCDF. */
public final class AndiFormat implements Format {
    @Override
    public Confidence recognise(Probe probe) {
        return probe.startsWith((byte) 'C', (byte) 'D', (byte) 'F') && probe.bytes().length > 3 && probe.bytes()[3] <= 5
                ? Confidence.CERTAIN
                : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ClassicFile netcdf = new ClassicFile(channel);
            RunBuilder run = new RunBuilder();
            new AndiReader(netcdf, run).read();
            if (netcdf.missingBytes() > 0) {
                run.warn("the file is cut short by " + netcdf.missingBytes() + " bytes; the signal is whole");
            }
            return run.build();
        }
    }

    @Override
    public void write(Run run, String ending, OutputStream out) throws IOException {
        AndiWriter.write(run, out);
    }
}
