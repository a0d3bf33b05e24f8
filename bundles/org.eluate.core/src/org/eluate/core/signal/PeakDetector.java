package org.eluate.core.signal;

import java.util.List;
import org.eluate.core.Progress;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** Finds and integrates peaks: the extension point {@code org.eluate.core.peakDetectors}. */
public interface PeakDetector {
    /** Its settings, which join those of every analysis that integrates. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    /** The peaks of a signal without gaps, in order of time. */
    List<Peak> detect(Signal signal, Settings settings, Progress progress);
}
