package org.eluate.analysis.gcxgc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.eluate.analysis.gcxgc.SimulatedRun.Compound;
import org.eluate.core.signal.Run;
import org.eluate.testing.Fixtures;

/** Simulates the runs of the example project {@code btex}. Run as a program, it writes them again. */
public final class BtexExample {
    static final List<String> ANALYTES = List.of("benzene", "toluene", "ethylbenzene", "o-xylene");
    static final double[] GASOLINE = {0.72, 2.08, 2.41, 0.92};
    static final double[] NAPHTHA = {0.20, 1.44, 1.89, 0.75};

    private static final double PERIOD = 4;
    private static final double[] INDICES = {655, 760, 852, 888};
    private static final double[] VOLUME_PER_PERCENT = {15.93, 17.54, 18.08, 17.58};

    /** A band of the image: where it lies in the second dimension at an index of 700, and how it climbs. */
    enum Family {
        PARAFFINS(0.62, 0.02),
        NAPHTHENES(1.08, 0.03),
        MONO_AROMATICS(1.85, 0.07),
        DI_AROMATICS(2.85, 0.07);

        private final double start;
        private final double climb;

        Family(double start, double climb) {
            this.start = start;
            this.climb = climb;
        }
    }

    /** @param lift the seconds by which it lies above its band */
    record Ingredient(Family family, double index, double lift, double volume) {}

    private BtexExample() {}

    public static void main(String[] arguments) throws IOException {
        write(Files.createDirectories(Fixtures.example("btex/raw")));
    }

    static void write(Path folder) {
        int seed = 0;
        for (String level : List.of("0.25", "1", "2.5", "5", "10")) {
            write(folder, "standard-" + level, ++seed, 9, standard(Double.parseDouble(level)));
        }
        write(folder, "check", ++seed, 9, standard(2));
        write(folder, "gasoline", ++seed, 15, gasoline(0));
        write(folder, "light-naphtha", ++seed, 15, fuel(NAPHTHA, 0, 130));
        for (int added = 1; added <= 3; added++) {
            write(folder, "gasoline-plus-" + added, ++seed, 9, gasoline(added));
        }
    }

    static List<Ingredient> gasoline(double added) {
        return fuel(GASOLINE, added, 330);
    }

    private static List<Ingredient> standard(double percent) {
        List<Ingredient> mixture = btex(new double[4], percent);
        for (int index = 600; index <= 900; index += 100) {
            mixture.add(new Ingredient(Family.PARAFFINS, index, 0, 40));
        }
        return mixture;
    }

    private static List<Ingredient> btex(double[] percents, double added) {
        List<Ingredient> mixture = new ArrayList<>();
        for (int i = 0; i < INDICES.length; i++) {
            double volume = (percents[i] + added) * VOLUME_PER_PERCENT[i];
            mixture.add(new Ingredient(Family.MONO_AROMATICS, INDICES[i], i == 3 ? 0.15 : 0, volume));
        }
        return mixture;
    }

    /** @param reach how far the boiling range extends, in units of the retention index */
    private static List<Ingredient> fuel(double[] percents, double added, double reach) {
        List<Ingredient> mixture = btex(percents, added);
        mixture.add(new Ingredient(Family.MONO_AROMATICS, 868, 0.02, 60));
        Random isomers = new Random(2009);
        for (int carbon = 600; carbon <= 1300; carbon += 100) {
            double abundance = Math.exp(-Math.pow((carbon - 680) / reach, 2));
            mixture.add(new Ingredient(Family.PARAFFINS, carbon, 0, 90 * abundance));
            for (int i = 0; i < 3; i++) {
                double index = carbon - 74 + 22 * i + 4 * isomers.nextDouble();
                mixture.add(new Ingredient(
                        Family.PARAFFINS, index, 0.04 * i - 0.16, abundance * (8 + 30 * isomers.nextDouble())));
            }
            for (int i = 0; i < 4; i++) {
                double index = carbon - 40 + 24 * i + 6 * isomers.nextDouble();
                mixture.add(new Ingredient(
                        Family.NAPHTHENES, index, 0.05 * i - 0.05, abundance * (2 + 14 * isomers.nextDouble())));
            }
            // The isomers of each carbon number climb like a roof tile.
            for (int i = 0; i < 5 && carbon >= 900 && carbon <= 1200; i++) {
                double index = carbon + 20 + 20 * i + 4 * isomers.nextDouble();
                mixture.add(new Ingredient(
                        Family.MONO_AROMATICS, index, 0.1 * i - 0.15, abundance * (6 + 45 * isomers.nextDouble())));
            }
        }
        double heavy = Math.exp(-Math.pow(400 / reach, 2));
        mixture.add(new Ingredient(Family.DI_AROMATICS, 1165, 0, 30 * heavy));
        mixture.add(new Ingredient(Family.DI_AROMATICS, 1275, 0, 16 * heavy));
        mixture.add(new Ingredient(Family.DI_AROMATICS, 1297, 0.18, 9 * heavy));
        return mixture;
    }

    /** Each run has its own shift of retention and its own error of injection. */
    private static void write(Path folder, String name, int seed, double minutes, List<Ingredient> mixture) {
        SimulatedRun run = new SimulatedRun(seed, 60 * minutes, 50, PERIOD);
        Random random = new Random(977L * seed);
        random.nextGaussian();
        double late = 4 * random.nextGaussian();
        double high = 0.04 * random.nextGaussian();
        double injected = 1 + 0.008 * random.nextGaussian();
        for (Ingredient each : mixture) {
            double rt1 = 60 * (1.5 + 0.0155 * (each.index - 500)) + late;
            double rt2 = each.family.start + each.family.climb * (each.index - 700) / 100 + each.lift + high;
            if (rt1 < 60 * minutes + 10) {
                run.add(new Compound(rt1, rt2, injected * each.volume, 2.3, 0.028 + 0.007 * rt2, 0.7, -0.008 * rt2));
            }
        }
        Arrays.setAll(run.values(), i -> (float) run.values()[i]);
        Map<String, String> metadata = new TreeMap<>(Map.of(Run.SAMPLE, name + " (simulated)", Run.DETECTOR, "FID"));
        SimulatedRun.write(run.signal(), metadata, folder.resolve(name + ".cdf"));
    }
}
