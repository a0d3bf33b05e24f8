package org.eluate.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.eluate.core.InputException;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.tables.Grid;
import org.eluate.tables.TableReader;
import org.eluate.tables.parsing.Archive;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to every parser's input. The system property {@code eluate.mutations} raises the count for a long run. */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
    private static final int MUTATIONS = Integer.getInteger("eluate.mutations", 25);
    private static final int[] EXTREMES = {
        0, -1, 1, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7fff7fff, 0xffffff7f, 0x00ffffff
    };
    private static final String MARKS = "\"\n\r\t,;.-eE0 9[]<>{}#%'=";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "text, run.csv",
        "text, csv/tic_front.csv",
        "xlsx, run.xlsx",
        "andi, run.cdf",
        "andi, andi/shimadzu/CLASSVP.CDF",
        "andi, andi/hp/EXAMPLE.CDF",
        "andi, andi-ms/finnigan-CENTSCNL.CDF",
        "andi-hdf5, gcxgc/08GB.cdf",
        "agilent-signal, agilent/versions/008-GC-FID.CH",
        "agilent-signal, agilent/versions/030-LC-DAD.CH",
        "agilent-signal, agilent/gc-fid-tcd-179.D/TCD3C.ch",
        "agilent-signal, agilent/gc-fid-tcd-181-run1.D/FID1A.ch",
        "agilent-signal, agilent/dad-131-with-export/dad1.uv",
        "agilent-openlab, agilent/openlab/teal.dx",
        "shimadzu-text, shimadzu/lcsolution-comma/sample-6.txt",
        "shimadzu-data, hplc-calibration/shimadzu-rid-text/STD_6.25.lcd",
        "chromeleon-text, chromeleon/v7/07_20170526_MME_AA_A2_ED_1.txt",
        "waters-text, waters/results1845.arw",
        "ezchrom-text, ezchrom/05_25_BB.asc",
        "mzml, mzml/tiny.pwiz.1.1.mzML",
        "gaml, gaml/chromeleon-ri.gaml",
        "allotrope-asm, asm/CA1_800uM.json"
    })
    void aDamagedRunGivesAMessageOrARun(String id, String name) throws IOException {
        Path sample = name.contains("/") ? Samples.corpus(name) : Samples.written(folder, name);
        Format format = Samples.format(id);
        mutate(sample, folder.resolve("damaged." + Probe.endingOf(sample)), file -> {
            format.recognise(Probe.of(file));
            format.read(file, Settings.DEFAULTS);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gc-fid-tcd-179.D/Report.TXT",
                "gc-fid-tcd-179.D/Report00.CSV",
                "gc-fid-179-result-xml.D/Result.xml"
            })
    void aDamagedReportNeverCostsTheSignal(String name) throws IOException {
        Path run = Files.createDirectory(folder.resolve("run.D"));
        for (String file : List.of("TCD3C.ch", "REPORT03.CSV")) {
            Files.copy(Samples.corpus("agilent/gc-fid-tcd-179.D/" + file), run.resolve(file));
        }
        Path report = Samples.corpus("agilent/" + name);
        int refused = mutate(
                report,
                run.resolve(report.getFileName()),
                file -> Samples.format("agilent-folder").read(run, Settings.DEFAULTS));
        assertThat(refused).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Study 7\nDia;Data;RT (s);Rep 1 (mg);Rep 2 (mg);pH\nA;25/03/2026;90;1,5;<LOQ;3\nB;03/04/2026 10:15;95;1.200,5;n.d.;4\nMean;;;3\n",
                "group,value\nmg/L\n\"a, b\",1.5\nc,5%\n"
            })
    void aDamagedTableGivesAMessageOrATable(String text) throws IOException {
        List<Field> fields = List.of(
                Field.text("group", "Group"),
                Field.number("value", "Value").withReplicates(),
                Field.date("date", "Date").optional(),
                Field.minutes("rt_min", "Time").optional(),
                Field.others("Factors", Field.Type.NUMBER));
        mutate(Fixtures.write(folder, "table.csv", text), folder.resolve("damaged.csv"), file -> {
            TableReader.read(file, fields, Settings.DEFAULTS);
            Grid.read(file, Settings.DEFAULTS).get(0).toCsv(Settings.DEFAULTS);
        });
    }

    // A checksum stops damage to an archive at the door, so the members are damaged before they are packed.
    @ParameterizedTest
    @CsvSource({
        "xlsx, run.xlsx, sheet1.xml",
        "xlsx, run.xlsx, styles.xml",
        "xlsx, run.xlsx, workbook.xml",
        "agilent-openlab, agilent/openlab/teal.dx, .acmd",
        "agilent-openlab, agilent/openlab/teal.dx, 51ff.IT"
    })
    void aDamagedMemberOfAnArchiveGivesAMessageOrARun(String id, String name, String ending) throws IOException {
        Map<String, byte[]> members = new LinkedHashMap<>();
        try (Archive archive = new Archive(name.contains("/") ? Samples.corpus(name) : Samples.written(folder, name))) {
            for (String member : archive.names()) {
                if (!member.endsWith(".UV")) {
                    members.put(member, archive.read(member));
                }
            }
        }
        String victim = members.keySet().stream()
                .filter(member -> member.endsWith(ending))
                .findFirst()
                .orElseThrow();
        mutate(Files.write(folder.resolve("member"), members.get(victim)), folder.resolve("damaged"), file -> {
            members.put(victim, Files.readAllBytes(file));
            Samples.format(id).read(Samples.zipped(members, folder.resolve("packed")), Settings.DEFAULTS);
        });
    }

    private interface Attempt {
        void read(Path file) throws IOException;
    }

    /** Gives the count of refusals; any other exception fails the test. */
    private static int mutate(Path sample, Path target, Attempt attempt) throws IOException {
        byte[] whole = Files.readAllBytes(sample);
        int refused = 0;
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Files.write(target, damaged(whole, new Random(seed * 7919L + 1)));
            try {
                attempt.read(target);
            } catch (InputException | IOException refusal) {
                assertThat(refusal.getMessage()).as("seed " + seed).isNotBlank();
                refused++;
            } catch (RuntimeException | VirtualMachineError crash) {
                throw new AssertionError("seed " + seed + " gives " + crash, crash);
            }
        }
        return refused;
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        for (int hits = 1 + random.nextInt(4); hits > 0 && bytes.length > 8; hits--) {
            // Headers hold the lengths and links, so most hits go there.
            int at = random.nextInt(Math.min(bytes.length - 4, 1 << 6 + 2 * random.nextInt(9)));
            switch (random.nextInt(6)) {
                case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> bytes[at] = (byte) MARKS.charAt(random.nextInt(MARKS.length()));
                case 2, 3 -> ByteBuffer.wrap(bytes).putInt(at & ~1, EXTREMES[random.nextInt(EXTREMES.length)]);
                case 4 ->
                    System.arraycopy(
                            bytes, at + 2, bytes, at, Math.min(bytes.length - at - 2, 1 + random.nextInt(200)));
                default -> bytes = Arrays.copyOf(bytes, random.nextBoolean() ? at : random.nextInt(bytes.length));
            }
        }
        return bytes;
    }
}
