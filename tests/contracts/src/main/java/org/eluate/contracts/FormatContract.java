package org.eluate.contracts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What every file format must do. Extend it, and supply a sample file. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class FormatContract {
    private static final int MUTATIONS = 40;

    @TempDir
    Path scratch;

    /** The format. */
    protected abstract Format format();

    /** A small, whole file that it reads. It may be written to the folder. */
    protected abstract Path sample(Path folder) throws IOException;

    /** False for a format, such as plain columns of numbers, in which a shorter file is as valid as a longer. */
    protected boolean statesItsLength() {
        return true;
    }

    @Test
    void itRecognisesAndReadsItsSampleWithoutChangingIt() throws IOException {
        Path sample = sample(scratch);
        byte[] before = Files.readAllBytes(sample);
        assertNotEquals(Confidence.NONE, format().recognise(Probe.of(sample)));
        for (Channel channel : format().read(sample, Settings.DEFAULTS).channels()) {
            assertTrue(Double.isFinite(channel.max() - channel.min()), channel.name() + " has no finite values");
        }
        assertArrayEquals(before, Files.readAllBytes(sample));
    }

    @Test
    void theEndingIsOnlyAHint() throws IOException {
        Path sample = sample(scratch);
        assertNotEquals(
                Confidence.NONE, format().recognise(Probe.of(Files.copy(sample, scratch.resolve("renamed.xyz")))));
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        assertNotEquals(Confidence.CERTAIN, format().recognise(Probe.of(variant(sample, noise))));
    }

    @Test
    void aCutFileIsRefusedOrWarnedOfUnlessNoPointIsLost() throws IOException {
        Path sample = sample(scratch);
        byte[] bytes = Files.readAllBytes(sample);
        Run whole = format().read(sample, Settings.DEFAULTS);
        for (int eighths = 0; eighths < 8; eighths++) {
            Optional<Run> cut = attempt(variant(sample, Arrays.copyOf(bytes, bytes.length * eighths / 8)));
            if (cut.isPresent() && statesItsLength() && points(cut.get()) < points(whole)) {
                assertFalse(
                        whole.warnings().containsAll(cut.get().warnings()),
                        eighths + "/8 of the file reads with no warning");
            }
        }
    }

    @Test
    void damageGivesAMessageOrARunButNeverACrash() throws IOException {
        Path sample = sample(scratch);
        byte[] bytes = Files.readAllBytes(sample);
        Random random = new Random(2);
        for (int i = 0; i < MUTATIONS; i++) {
            byte[] damaged = bytes.clone();
            for (int hit = 0; hit < 4; hit++) {
                damaged[random.nextInt(Math.min(bytes.length, i % 2 == 0 ? 1024 : bytes.length))] =
                        (byte) random.nextInt();
            }
            attempt(variant(sample, damaged));
        }
    }

    private Optional<Run> attempt(Path file) throws IOException {
        format().recognise(Probe.of(file));
        try {
            return Optional.of(format().read(file, Settings.DEFAULTS));
        } catch (InputException | IOException refusal) {
            assertFalse(String.valueOf(refusal.getMessage()).isBlank(), "a refusal must give its cause");
            return Optional.empty();
        }
    }

    private Path variant(Path sample, byte[] bytes) throws IOException {
        return Files.write(Files.createDirectories(scratch.resolve("variant")).resolve(sample.getFileName()), bytes);
    }

    private static long points(Run run) {
        return run.channels().stream()
                .mapToLong(channel -> channel.time().size())
                .sum();
    }
}
