package org.eluate.format.shimadzu.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;

/** The .lcd and .gcd files of LabSolutions, which are Microsoft compound files. */
public final class DataFileFormat implements Format {
    @Override
    public Confidence recognise(Probe probe) {
        if (!probe.startsWith((byte) 0xd0, (byte) 0xcf, (byte) 0x11, (byte) 0xe0)) {
            return Confidence.NONE;
        }
        boolean named = probe.ending().equals("lcd") || probe.ending().equals("gcd");
        return named || probe.ascii().contains("LSS Raw Data") ? Confidence.CERTAIN : Confidence.POSSIBLE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        try (CompoundFile compound = new CompoundFile(file)) {
            return new DataFile(compound).read();
        }
    }
}
