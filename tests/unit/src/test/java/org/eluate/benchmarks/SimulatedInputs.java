package org.eluate.benchmarks;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eluate.analysis.peaks.Synthetic;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Spectra;
import org.eluate.core.signal.TimeAxis;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;

/** Writes seeded files of any size into a folder. */
record SimulatedInputs(Path folder, Random random) {
    static final int PLATE_LANES = 7;

    SimulatedInputs(Path folder) {
        this(folder, new Random(1));
    }

    /** A number with a scatter of 1 %. */
    double near(double mean) {
        return Math.round(mean * (1e5 + 1e3 * random.nextGaussian())) / 1e5;
    }

    Path table(String name, String header, int rows, IntFunction<String> row) {
        return Fixtures.write(
                folder,
                name + ".csv",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    /** A run with 1,200 points for each peak. */
    Path run(int peaks, int seed) {
        return write(Synthetic.series(peaks, 1, 1).noise(1, 0, seed).signal(), seed + ".cdf");
    }

    /** Spectra at 50 wavelengths, with 200 scans for each peak. */
    Path spectra(int peaks) {
        double[] wavelengths =
                IntStream.range(0, 50).mapToDouble(i -> 200 + 4 * i).toArray();
        double[] values = IntStream.range(0, peaks * 200 * 50)
                .mapToDouble(i -> near(1 + 100 * bell((i / 50 % 200 - 100) / 5.0) * bell((i % 50 - 20) / 8.0)))
                .toArray();
        return write(
                new Spectra("spectra", "mAU", TimeAxis.uniform(0, 0.005, peaks * 200), wavelengths, values),
                "spectra.csv");
    }

    /** A square scan with one spot in the middle of each lane. */
    Path plate(int side) throws IOException {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                double lanes = x * (PLATE_LANES + 1.0) / side;
                long lane = Math.round(lanes) % (PLATE_LANES + 1);
                double density = 0.05 * lane * bell((lanes - lane) * 8) * bell((y - side / 2.0) * 50 / side);
                image.getRaster().setSample(x, y, 0, near(220 * Math.pow(10, -density)));
            }
        }
        Path file = folder.resolve("plate.png");
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    private Path write(Channel channel, String name) {
        Path file = folder.resolve(name);
        Eluate.ENGINE.write(new Run(List.of(channel), Map.of(), List.of()), file);
        return file;
    }

    private static double bell(double z) {
        return Math.exp(-z * z / 2);
    }
}
