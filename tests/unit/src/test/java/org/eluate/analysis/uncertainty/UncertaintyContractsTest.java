package org.eluate.analysis.uncertainty;

import java.nio.file.Path;
import org.eluate.contracts.AnalysisContract;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.runtime.Engine;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Nested;

class UncertaintyContractsTest {
    abstract static class OnExample extends AnalysisContract {
        private final String name;

        OnExample(String name) {
            this.name = name;
        }

        @Override
        protected Engine engine() {
            return Eluate.ENGINE;
        }

        @Override
        protected Job job(Path folder) {
            Job job = JobFile.read(Fixtures.example(name));
            return job.withSettings(job.settings().with(Uncertainty.TRIALS, 5000));
        }
    }

    @Nested
    class Budget extends OnExample {
        Budget() {
            super("standard-solutions/jobs/theobromine-budget.job");
        }
    }

    @Nested
    class Standards extends OnExample {
        Standards() {
            super("standard-solutions/jobs/theobromine-standards.job");
        }
    }

    @Nested
    class NaturalGas extends OnExample {
        NaturalGas() {
            super("natural-gas/jobs/six-approaches.job");
        }
    }
}
