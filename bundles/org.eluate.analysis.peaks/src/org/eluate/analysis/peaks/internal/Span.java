package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.Signal;

public record Span(Baseline baseline, String code) {
    public static List<Peak> measure(Signal signal, List<Span> spans) {
        List<Span> sorted = new ArrayList<>(spans);
        sorted.sort(Comparator.comparingDouble((Span span) -> span.baseline.startMin())
                .thenComparingDouble(span -> -span.baseline.endMin()));
        List<Peak> peaks = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            Span span = sorted.get(i);
            List<Baseline> riders = new ArrayList<>();
            for (int j = i + 1; j < sorted.size() && sorted.get(j).baseline.endMin() <= span.baseline.endMin(); j++) {
                riders.add(sorted.get(j).baseline);
            }
            peaks.add(Profile.of(signal, span.baseline, riders).peak(span.code));
        }
        peaks.sort(Comparator.comparingDouble(Peak::rtMin));
        return peaks;
    }
}
