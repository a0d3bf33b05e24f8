package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eluate.analysis.peaks.internal.conditioning.Holes;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;

/** Calls the chosen detector, which may be anyone's, and checks what it returns. */
record Detection(Extension<PeakDetector> detector, Settings settings, Holes holes, Progress progress) {
    private static final int MOST_PEAKS = 100_000;

    List<Peak> peaks(Signal signal) {
        List<Peak> peaks = new ArrayList<>();
        for (Signal part : holes.parts(signal)) {
            peaks.addAll(detect(part));
        }
        if (peaks.size() > MOST_PEAKS) {
            throw new InputException(
                    "there are more than " + MOST_PEAKS + " peaks; raise 'detection-limit' or set 'peak-width'");
        }
        for (Peak peak : peaks) {
            Baseline line = peak.baseline();
            if (!Double.isFinite(peak.rtMin() + peak.area() + peak.height() + line.startValue() + line.endValue())
                    || !(line.startMin() < line.endMin())) {
                throw fault("it gave a peak without numbers or width at " + Words.time(peak.rtMin()));
            }
        }
        return peaks;
    }

    /** What the detector finds in the signal turned upside down, turned back. */
    List<Peak> dips(Signal signal) {
        return peaks(Traces.negated(signal)).stream()
                .filter(peak -> peak.area() > 0)
                .map(Detection::negated)
                .toList();
    }

    private static Peak negated(Peak peak) {
        Baseline line = peak.baseline();
        return new Peak(
                peak.rtMin(),
                -peak.area(),
                -peak.height(),
                new Baseline(line.startMin(), -line.startValue(), line.endMin(), -line.endValue()),
                peak.code());
    }

    private List<Peak> detect(Signal signal) {
        try {
            return List.copyOf(detector.get().detect(signal, settings, progress));
        } catch (InputException | CancellationException expected) {
            throw expected;
        } catch (RuntimeException | LinkageError failure) {
            throw fault(failure.toString()).causedBy(failure);
        }
    }

    private InputException fault(String cause) {
        return new InputException("the detector '" + detector.id() + "' of " + detector.bundle() + " failed: " + cause);
    }
}
