package org.eluate.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eluate.core.format.Format;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;

/** Files for the tests of formats. */
public final class Samples {
    private Samples() {}

    public static Path corpus(String name) {
        return Fixtures.shared("corpus/" + name);
    }

    public static Run read(Path file) {
        return Eluate.ENGINE.read(file, Settings.DEFAULTS);
    }

    public static Signal signal(Path file) {
        return (Signal) read(file).channel(1);
    }

    public static Format format(String id) {
        return Eluate.ENGINE.extensions().require(Format.class, id).get();
    }

    /** The start of a file, under the same name in another folder. */
    public static Path cut(Path file, double fraction, Path folder) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return Files.write(folder.resolve(file.getFileName()), Arrays.copyOf(bytes, (int) (bytes.length * fraction)));
    }

    /** A simulated peak on an offset, with its peak table, written by Eluate in the format that the name ends in. */
    public static Path written(Path folder, String name) {
        Path file = folder.resolve(name);
        Eluate.ENGINE.write(new Run(List.of(peak()), Map.of(Run.SAMPLE, "Café, \"B\""), List.of()), file);
        return file;
    }

    public static Path zipped(Map<String, byte[]> members, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(0);
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        }
        return file;
    }

    /** A Gaussian of height 100 and σ = 3 s at 1 min, sampled at 5 Hz. */
    public static Signal peak() {
        double[] values = IntStream.range(0, 600)
                .mapToDouble(i -> 2 + 100 * Math.exp(-Math.pow((i - 300) / 15.0, 2) / 2))
                .toArray();
        ReportedPeak peak = new ReportedPeak(
                "Cafeína", 1, 300 * Math.sqrt(2 * Math.PI), 100, Optional.of(new Baseline(0.7, 2, 1.3, 2)));
        return Signal.of("UV (A)", "µAU", TimeAxis.uniform(0, 1 / 300.0, 600), values)
                .withReportedPeaks(List.of(peak));
    }
}
