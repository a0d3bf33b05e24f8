package org.eluate.analysis.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eluate.contracts.AnalysisContract;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.format.Samples;
import org.eluate.runtime.Engine;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoAnalysesTest {
    private static Path spectra(Path folder) {
        return Fixtures.write(
                folder, "dad.csv", "time_min,200,210,220,230,240\n0,0,1,0,0,0\n1,2,3,9,4,1\n2,1,5,2,6,0\n");
    }

    @Nested
    class Info extends AnalysisContract {
        @Override
        protected Engine engine() {
            return Eluate.ENGINE;
        }

        @Override
        protected Job job(Path folder) {
            return Eluate.job("info", "", Samples.written(folder, "run.cdf"));
        }

        @Test
        void listsFactsSignalsAndStoredPeaks(@TempDir Path folder) {
            Result result = Eluate.run(job(folder));
            assertThat(result.table("signals").number(0, "points")).isEqualTo(600);
            assertThat(result.table("signals").number(0, "max")).isEqualTo(102);
            assertThat(result.table("vendor_peaks").text(0, "name")).isEqualTo("Cafeína");
        }

        @Test
        void aBlockOfSpectraIsOneRow(@TempDir Path folder) {
            Table signals = Eluate.run("info", "", spectra(folder)).table("signals");
            assertThat(signals.rows()).hasSize(1);
            assertThat(signals.number(0, "max")).isEqualTo(9);
        }
    }

    @Nested
    class DiodeArray extends AnalysisContract {
        @Override
        protected Engine engine() {
            return Eluate.ENGINE;
        }

        @Override
        protected Job job(Path folder) {
            return Eluate.job(SpectraJobs.ID, "wavelength=212", spectra(folder));
        }

        @Test
        void showsTheSpectrumWhereTheTraceIsHighest(@TempDir Path folder) {
            Result result = Eluate.run(job(folder));
            assertThat(Stream.of("wavelength_nm", "time_min", "lambda_max_nm").map(result::number))
                    .containsExactly(210.0, 2.0, 230.0);
            Layer.Image map =
                    (Layer.Image) result.parts(Plot.class).get(0).layers().get(0);
            assertThat(map.raster().value(1, 2)).isEqualTo(9);
        }

        @Test
        void showsTheSpectrumAtATimeWithinTheRun(@TempDir Path folder) {
            assertThat(Eluate.run(SpectraJobs.ID, "at=0.9", spectra(folder)).number("maximum"))
                    .isEqualTo(9);
            assertThatThrownBy(() -> Eluate.run(SpectraJobs.ID, "at=9", spectra(folder)))
                    .hasMessageContaining("from 0 to 2 min");
        }
    }
}
