package org.eluate.analysis.quantitation;

import java.nio.file.Path;
import java.util.List;
import org.eluate.contracts.AnalysisContract;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.runtime.Engine;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Nested;

class QuantitationContractsTest {
    abstract static class OfExample extends AnalysisContract {
        @Override
        protected Engine engine() {
            return Eluate.ENGINE;
        }

        // The validation studies have tests of their own, and take most of the time.
        static Job example(String name) {
            return JobFile.read(Fixtures.example(name)).withFiles("uncertainty", List.of());
        }
    }

    @Nested
    class Calibrate extends OfExample {
        @Override
        protected Job job(Path folder) {
            return Eluate.job(
                    "calibrate",
                    "huber=3 unknown=5",
                    Fixtures.write(folder, "s.csv", "x,y\n0,0.1\n1,2.1\n2,3.9\n3,6.2\n4,7.9\n"));
        }
    }

    @Nested
    class Quantify extends OfExample {
        @Override
        protected Job job(Path folder) {
            return Eluate.job("quantify", "", Fixtures.example("theobromine/data/sequence.csv"));
        }
    }

    @Nested
    class Hplc extends OfExample {
        @Override
        protected Job job(Path folder) {
            return example("theobromine/jobs/feed.job");
        }
    }

    @Nested
    class Dma extends OfExample {
        @Override
        protected Job job(Path folder) {
            return example("mercury/jobs/rice.job");
        }
    }

    @Nested
    class Tlc extends OfExample {
        @Override
        protected Job job(Path folder) {
            return example("dye-plate/jobs/plate.job");
        }
    }
}
