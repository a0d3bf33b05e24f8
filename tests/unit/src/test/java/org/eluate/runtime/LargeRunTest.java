package org.eluate.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;
import org.eluate.core.Progress;
import org.eluate.core.report.Outcome;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeRunTest {
    @Test
    void aRunThatIsHashedWhileItIsReadIsReadAgainOnceItChanges(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("long.csv");
        for (int top : new int[] {7, 9, 9}) {
            String text = "signal\n" + "1.0000001\n".repeat(500_000) + top + ".0000000\n";
            Files.writeString(file, text);
            Outcome outcome = Eluate.ENGINE.run(Eluate.job("info", "rate=100", file), Progress.NONE);
            assertThat(outcome.result().table("signals").number(0, "max")).isEqualTo(top);
            assertThat(outcome.provenance().files().get(0).sha256()).isEqualTo(DigestUtils.sha256Hex(text));
        }
    }
}
