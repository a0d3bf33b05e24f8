package org.eluate.core.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import org.eluate.core.settings.Settings;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
    @TempDir
    Path folder;

    @Property(seed = "1")
    void anyTextSurvivesInSettingsAndEdits(
            @ForAll @AlphaChars @Chars({' ', '"', '=', '#', '\\', 'µ', '\n'}) String text) {
        Settings settings = Settings.DEFAULTS.withTexts("name", List.of(text, "second"));
        String reason = ("r" + text).replace('\n', ' ').strip();
        Job job = Job.of("sum").withSettings(settings).plus(new Edit("rename", settings, reason));
        assertThat(JobFile.parse(JobFile.format(job, Path.of("")), Path.of(""))).isEqualTo(job);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aMethodReadsHoweverAnEditorSavedIt(String encoding) throws IOException {
        Path file =
                Files.write(folder.resolve("m.method"), "Format=1\r\n\r\n# note\r\n unit = µg \r\n".getBytes(encoding));
        assertThat(JobFile.read(file).settings().texts("unit")).containsExactly("µg");
    }

    @Test
    void pathsAreRelativeToTheFile() throws IOException {
        Path file = Files.createDirectory(folder.resolve("jobs")).resolve("a.job");
        Job job = Job.of("sum").withFile("table", folder.resolve("data/a.csv"));
        JobFile.write(job, file);
        assertThat(file).content().contains("input.table = ../data/a.csv");
        assertThat(JobFile.read(file)).isEqualTo(job);
    }

    @Test
    void faultsNameTheFileAndTheLine() {
        assertThatThrownBy(() -> JobFile.read(Fixtures.write(folder, "new.job", "format = 2\n")))
                .hasMessageContainingAll("new.job: line 1", "newer Eluate");
        assertThatThrownBy(() -> JobFile.read(Fixtures.write(folder, "odd.job", "format = 1\nedit = x a=\"b\n")))
                .hasMessageContaining("odd.job: line 2");
    }
}
