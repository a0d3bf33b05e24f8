package org.eluate.analysis.gcxgc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.eluate.analysis.gcxgc.SimulatedRun.Compound;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;

/** Errors of volume on simulated runs. Run as a program, it prints the tables of the manual. */
public final class Accuracy {
    private static final double PERIOD = 4;
    private static final double RATE = 200;
    private static final int SLOT = 30;
    private static final double MISSED = 100;

    private Accuracy() {}

    /**
     * @param errors of each compound in percent, 100 for one that is missed
     * @param reported the count of peaks
     * @param flagged the compounds whose peak has a flag
     */
    record Score(double[] errors, int reported, BitSet flagged) {
        long missed() {
            return Arrays.stream(errors).filter(error -> error == MISSED).count();
        }

        double percentile(double percent) {
            return StatUtils.percentile(Arrays.stream(errors).map(Math::abs).toArray(), percent);
        }
    }

    static Score score(SimulatedRun run, Table peaks) {
        boolean[] taken = new boolean[peaks.rows().size()];
        BitSet flagged = new BitSet();
        double[] errors = IntStream.range(0, run.compounds().size())
                .mapToDouble(index -> {
                    Compound compound = run.compounds().get(index);
                    int best = -1;
                    double least = 2 + compound.tail();
                    for (int row = 0; row < taken.length; row++) {
                        double distance = run.distance(
                                compound,
                                60 * peaks.number(row, "rt1_min"),
                                peaks.number(row, "rt2_s"),
                                compound.sigma1(),
                                compound.sigma2());
                        if (!taken[row] && distance < least) {
                            best = row;
                            least = distance;
                        }
                    }
                    if (best < 0) {
                        return MISSED;
                    }
                    taken[best] = true;
                    flagged.set(index, !peaks.text(best, "flag").isEmpty());
                    return 100 * (peaks.number(best, "volume") / compound.volume() - 1);
                })
                .toArray();
        return new Score(errors, taken.length, flagged);
    }

    /** Pairs in every direction and either order, the smaller with a signal to noise of about 300. */
    static Score pairs(int count, double resolution, double ratio, double tail, Path folder) {
        SimulatedRun run = slots(count);
        Random random = new Random(count);
        for (int i = 0; i < count; i++) {
            Compound one = inSlot(i, 300, tail, run, random);
            // Four standard deviations, with the tail and the width that the modulator adds.
            double width1 = 4 * Math.hypot(one.sigma1() * Math.hypot(1, tail), PERIOD / Math.sqrt(12));
            double width2 = 4 * one.sigma2() * Math.hypot(1, tail);
            double angle = 2 * Math.PI * i / count;
            run.add(one)
                    .add(new Compound(
                            one.rt1() + resolution * width1 * Math.cos(angle),
                            one.rt2() + resolution * width2 * Math.sin(angle),
                            ratio * one.volume(),
                            one.sigma1(),
                            one.sigma2(),
                            tail,
                            one.drift()));
        }
        return measure(run, folder);
    }

    static Score singles(int count, double signalToNoise, double tail, Path folder) {
        SimulatedRun run = slots(count);
        Random random = new Random(11);
        for (int i = 0; i < count; i++) {
            run.add(inSlot(i, signalToNoise, tail, run, random));
        }
        return measure(run, folder);
    }

    private static SimulatedRun slots(int count) {
        return new SimulatedRun(count, (count / 2 + 2) * SLOT * PERIOD, RATE, PERIOD);
    }

    private static Compound inSlot(int index, double signalToNoise, double tail, SimulatedRun run, Random random) {
        double sigma1 = PERIOD * (0.6 + 0.6 * random.nextDouble());
        double sigma2 = 0.02 + 0.015 * random.nextDouble();
        return new Compound(
                ((index / 2 + 0.7) * SLOT + random.nextDouble()) * PERIOD,
                (index % 2 * 0.5 + 0.1 * random.nextDouble()) * PERIOD,
                run.volumeFor(signalToNoise, sigma1, sigma2),
                sigma1,
                sigma2,
                tail,
                -0.012);
    }

    private static Score measure(SimulatedRun run, Path folder) {
        return score(
                run,
                Eluate.run(Gcxgc.ID, "period=" + PERIOD, run.write(folder.resolve("run.cdf")))
                        .table(Gcxgc.PEAKS));
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("gcxgc");
        System.out.println("| Resolution | 1:1 | 3:1 | 10:1 | 1:1, tailing | 3:1, tailing | 10:1, tailing |");
        for (double resolution : new double[] {0.6, 0.8, 1, 1.25, 1.5}) {
            System.out.print("| " + resolution);
            for (double tail : new double[] {0, 1}) {
                for (double ratio : new double[] {1, 3, 10}) {
                    System.out.print(cell(pairs(90, resolution, ratio, tail, folder)));
                }
            }
            System.out.println(" |");
        }
        System.out.println("| Signal to noise | Gaussian | Tailing |");
        for (double signalToNoise : new double[] {3, 6, 12, 30, 100, 1000}) {
            System.out.println("| " + signalToNoise + cell(singles(100, signalToNoise, 0, folder))
                    + cell(singles(100, signalToNoise, 1, folder)) + " |");
        }
        Files.delete(folder.resolve("run.cdf"));
        Files.delete(folder);
    }

    /** The median error, and the share of the compounds that come out within 5 %. */
    private static String cell(Score score) {
        long close = Arrays.stream(score.errors())
                .filter(error -> Math.abs(error) <= 5)
                .count();
        double median = score.percentile(50);
        return String.format(
                Locale.ROOT,
                " | %s (%.1f)",
                median == MISSED ? "missed" : String.format(Locale.ROOT, "%.1f", median),
                100.0 * close / score.errors().length);
    }
}
