package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.core.Progress;

/**
 * The peaks of a run. They are found on the unfolded trace, so that neither the phase nor a fractional period can
 * change them.
 *
 * @param drift how far slices usually move from one modulation to the next, in seconds
 * @param repeating the share of the tall slices that come again a period later; NaN if there are too few
 * @param repeatingSooner the greatest such share for a half or a third of the period
 */
public record Detection(List<Spot> spots, double drift, double repeating, double repeatingSooner) {
    static final int MOST_PEAKS = 100_000;
    private static final double TALL = 40;
    private static final int LARGEST_MODELLED = 8_000;

    public static Detection of(Conditioned run, Helix helix, Sensitivity sensitivity, Progress progress) {
        List<Slice> slices = Slicer.find(run, sensitivity);
        if (slices.size() > 10 * MOST_PEAKS) {
            throw tooMany();
        }
        progress.checkCancelled();
        double tall = TALL * run.smoothNoise();
        Linker linker = new Linker(slices, helix);
        double drift = linker.drift(tall / 2);
        List<Ridge> ridges = new ArrayList<>();
        linker.chains(drift).forEach(chain -> ridges.addAll(Ridge.split(chain, run, helix, sensitivity, drift)));
        if (ridges.size() > MOST_PEAKS) {
            throw tooMany();
        }
        progress.report("Measuring the peaks", 0.6);
        double usualSpread = Math.min(3, Robust.median(ridges, Ridge::spread));
        List<Ridge> joined = new Joiner(ridges, run, helix, sensitivity, usualSpread).join(slices);
        return new Detection(
                measure(joined, usualSpread, run, helix, progress),
                drift * run.trace().step(),
                linker.repeating(1, tall),
                Math.max(linker.repeating(1 / 2.0, tall), linker.repeating(1 / 3.0, tall)));
    }

    private static List<Spot> measure(
            List<Ridge> ridges, double usualSpread, Conditioned run, Helix helix, Progress progress) {
        Territories territories = new Territories(run, helix, ridges);
        BitSet streaks = new BitSet();
        BitSet modelled = new BitSet();
        for (int peak = 0; peak < ridges.size(); peak++) {
            Ridge ridge = ridges.get(peak);
            streaks.set(peak, ridge.isStreak(usualSpread));
            boolean fits = 20 * ridge.spread() * ridge.summit().width() < LARGEST_MODELLED && !ridge.isSaturated(run);
            modelled.set(peak, territories.overlaps(peak) && fits && !streaks.get(peak));
        }
        Map<Integer, List<Cut>> shares = new Unmixer(run, helix, ridges, territories, modelled).shares(progress);
        Gauge gauge = new Gauge(run, helix);
        List<Spot> spots = new ArrayList<>();
        for (int peak = 0; peak < ridges.size(); peak++) {
            List<Cut> cuts = shares.getOrDefault(peak, territories.cuts(peak));
            spots.add(gauge.measure(ridges.get(peak), cuts, modelled.get(peak), streaks.get(peak)));
        }
        return spots;
    }

    private static InputException tooMany() {
        return new InputException("there are more than " + MOST_PEAKS + " peaks; raise the noise factor");
    }
}
