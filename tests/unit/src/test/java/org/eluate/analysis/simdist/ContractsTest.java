package org.eluate.analysis.simdist;

import java.nio.file.Path;
import org.eluate.contracts.AnalysisContract;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.runtime.Engine;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    private abstract static class Example extends AnalysisContract {
        private final String name;

        Example(String name) {
            this.name = name;
        }

        @Override
        protected Engine engine() {
            return Eluate.ENGINE;
        }

        @Override
        protected Job job(Path folder) {
            return engine().split(JobFile.read(Fixtures.example("jet-a1/jobs/" + name + ".job")))
                    .get(0);
        }
    }

    @Nested
    class Distribution extends Example {
        Distribution() {
            super("certificates");
        }
    }

    @Nested
    class Calibration extends Example {
        Calibration() {
            super("paraffins");
        }
    }

    @Nested
    class Suitability extends Example {
        Suitability() {
            super("response-factors");
        }
    }

    @Nested
    class Conversion extends Example {
        Conversion() {
            super("conversions");
        }
    }

    @Nested
    class Precision extends Example {
        Precision() {
            super("replicates");
        }
    }

    @Nested
    class Chart extends Example {
        Chart() {
            super("reference-chart");
        }
    }
}
