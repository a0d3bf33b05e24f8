package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eluate.core.Progress;

/**
 * Shares the signal of overlapping peaks. Fitted models decide the shares, but what is shared is the measured signal,
 * so that a peak of another shape than the model's keeps its volume.
 */
final class Unmixer {
    private static final int MOST_SWEEPS = 40;

    private final Conditioned run;
    private final Territories territories;
    private final List<Ridge> ridges;
    private final Map<Integer, PeakModel> models = new TreeMap<>();
    private final BitSet modelled;
    private final double[] total;

    Unmixer(Conditioned run, Helix helix, List<Ridge> ridges, Territories territories, BitSet modelled) {
        this.run = run;
        this.territories = territories;
        this.ridges = ridges;
        this.modelled = modelled;
        total = new double[modelled.isEmpty() ? 0 : run.net().length];
        modelled.stream().forEach(peak -> models.put(peak, new PeakModel(ridges.get(peak), helix, run.noise())));
        models.values().forEach(model -> add(model, 1));
    }

    /** The share of each modelled peak, by its index. */
    Map<Integer, List<Cut>> shares(Progress progress) {
        BitSet unsettled = (BitSet) modelled.clone();
        for (int sweep = 0; sweep < MOST_SWEEPS && !unsettled.isEmpty(); sweep++) {
            BitSet due = unsettled;
            BitSet disturbed = new BitSet();
            models.forEach((peak, model) -> {
                progress.checkCancelled();
                if (due.get(peak) && improve(peak, model)) {
                    disturbed.set(peak);
                    markNeighbours(model, disturbed);
                }
            });
            disturbed.and(modelled);
            unsettled = disturbed;
        }
        Map<Integer, List<Cut>> shares = new HashMap<>();
        models.forEach((peak, model) -> shares.put(peak, share(peak, model)));
        return shares;
    }

    private boolean improve(int peak, PeakModel model) {
        double[] net = run.net();
        double[] smooth = run.smooth();
        // Low samples weigh more than tall ones: it is the flanks that are shared, and tall neighbours fit worst.
        double floor = 0.1 * ridges.get(peak).summit().height() + 10 * run.noise();
        add(model, -1);
        boolean moving =
                model.improve(i -> net[i] - total[i], i -> isForeign(i) ? 0 : 1 / (floor + Math.abs(smooth[i])));
        add(model, 1);
        return moving;
    }

    private boolean isForeign(int sample) {
        int owner = territories.owner(sample);
        return owner != Territories.NOBODY && !modelled.get(owner);
    }

    private void add(PeakModel model, int sign) {
        for (Cut cut : model.cuts()) {
            for (int i = 0; i < cut.values().length; i++) {
                total[cut.from() + i] += sign * cut.values()[i];
            }
        }
    }

    private void markNeighbours(PeakModel model, BitSet marks) {
        for (Cut cut : model.cuts()) {
            for (int i = cut.from(); i < cut.to(); i += 3) {
                if (territories.owner(i) != Territories.NOBODY) {
                    marks.set(territories.owner(i));
                }
            }
        }
    }

    private List<Cut> share(int peak, PeakModel model) {
        Map<Integer, Cut> fitted = new HashMap<>();
        model.cuts().forEach(cut -> fitted.put(cut.turn(), cut));
        Map<Integer, Cut> reach = new TreeMap<>(fitted);
        territories.cuts(peak).forEach(cut -> reach.merge(cut.turn(), cut, Unmixer::spanning));
        List<Cut> cuts = new ArrayList<>();
        reach.forEach((turn, span) -> {
            Cut own = fitted.getOrDefault(turn, new Cut(turn, 0, new double[0]));
            double[] values = new double[span.values().length];
            for (int i = span.from(); i < span.to(); i++) {
                double expected = i >= own.from() && i < own.to() ? own.values()[i - own.from()] : 0;
                values[i - span.from()] = share(peak, i, expected);
            }
            cuts.add(new Cut(turn, span.from(), values));
        });
        return cuts;
    }

    /** A small misfit is shared as the models are; a large one is more likely the owner's. The shares sum to the sample. */
    private double share(int peak, int sample, double expected) {
        int owner = territories.owner(sample);
        if (owner == Territories.NOBODY) {
            return Math.min(expected, Math.max(0, run.smooth()[sample]) + 3 * run.smoothNoise());
        } else if (!modelled.get(owner)) {
            return 0;
        }
        double explained = Math.max(expected, total[sample]);
        double misfit = run.net()[sample] - explained;
        double surplus = Math.max(0, misfit) + run.noise();
        return expected + misfit * (expected + (owner == peak ? surplus : 0)) / (explained + surplus);
    }

    private static Cut spanning(Cut one, Cut other) {
        int from = Math.min(one.from(), other.from());
        return new Cut(one.turn(), from, new double[Math.max(one.to(), other.to()) - from]);
    }
}
