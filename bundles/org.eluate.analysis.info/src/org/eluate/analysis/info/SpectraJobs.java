package org.eluate.analysis.info;

import java.util.OptionalDouble;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Setting;
import org.eluate.core.signal.Spectra;

/** The names by which a view drives the analysis {@code spectra}. Its result has the {@link Spectra} attached. */
public final class SpectraJobs {
    /** The id of the analysis. */
    public static final String ID = "spectra";

    /** The key of its input. */
    public static final String FILE = "file";

    /** The key of the time-by-wavelength map. */
    public static final String MAP = "map";

    /** The key of the plot of the spectrum at {@link #AT}. */
    public static final String SPECTRUM = "spectrum";

    /** The key of the plot of the trace at {@link ReadSettings#WAVELENGTH}. */
    public static final String TRACE = "trace";

    /** The time of the spectrum to show. */
    public static final Setting<OptionalDouble> AT = Setting.optionalNumber("at", "Spectrum at")
            .unit("min")
            .help("The time of the spectrum to show; by default, where the trace is highest.");

    private SpectraJobs() {}
}
