package org.eluate.format.andi.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;

/** ANDI content in netCDF-4, which is HDF5. */
public final class AndiHdf5Format implements Format {
    @Override
    public Confidence recognise(Probe probe) {
        return probe.startsWith((byte) 0x89, (byte) 'H', (byte) 'D', (byte) 'F')
                ? probe.ending().equals("cdf") ? Confidence.CERTAIN : Confidence.LIKELY
                : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        return Hdf5File.read(file);
    }
}
