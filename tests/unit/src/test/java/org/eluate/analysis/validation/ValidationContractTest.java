package org.eluate.analysis.validation;

import java.nio.file.Path;
import java.util.Map;
import org.eluate.contracts.AnalysisContract;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.runtime.Engine;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Nested;

class ValidationContractTest {
    /** A typical table for each analysis of a table. */
    static final Map<String, String> CHARACTERISTICS = Map.ofEntries(
            Map.entry("linearity", "concentration,response|0,0.2|1,10.1|1,10.3|2,19.8|3,30.2|4,39.9"),
            Map.entry("working-range", "concentration,response|1,10.1|1,10.3|1,9.8|9,90|9,91.5|9,89"),
            Map.entry(
                    "detection-limits",
                    "role,concentration,response,signal_to_noise|,1,10.1,25|,2,19.8,|,3,30.2,|blank,,0.1,|blank,,0.3,|low,,5,|low,,5.2,"),
            Map.entry("outliers", "group,value|a,1.1|a,1.2|a,1.4|b,1.3|b,1.2|b,1.0"),
            Map.entry("repeatability", "matrix,value|a,1.1|a,1.2|a,1.4|b,13|b,12|b,10"),
            Map.entry("precision", "level,group,value|1,a,1.1|1,a,1.2|1,b,1.4|1,b,1.3|2,a,2.2|2,a,2.0|2,b,2.1|2,b,2.4"),
            Map.entry("duplicates", "sample,value 1,value 2|a,10.1,10.4|b,20,19.5|c,15,15.2"),
            Map.entry("recovery", "matrix,added,found|rice,0,1|rice,10,10.5|rice,10,11.2|rice,10,10.9"),
            Map.entry("trueness", "material,reference,value|a,10,10.1|a,10,9.7|a,10,10.2"),
            Map.entry(
                    "proficiency",
                    "value,assigned,sd,expanded_lab,expanded_assigned|10.3,10,0.2,0.3,0.4|5,5.1,0.1,0.2,0.1"),
            Map.entry("method-comparison", "reference,candidate,limit|71,76,6|61,68,6|50,48,6|60,57,6"),
            Map.entry("robustness", "ph,flow,value|3,1,10.1|4,1,10.3|3,2,9.8|4,2,10.2"),
            Map.entry("control-chart", "batch,value|a,1|a,2|b,3|b,2|c,1|c,2|d,3|d,5"));

    abstract static class Contract extends AnalysisContract {
        private final String name;

        /** @param name an analysis of a table, or a job of the mercury example */
        Contract(String name) {
            this.name = name;
        }

        @Override
        protected Engine engine() {
            return Eluate.ENGINE;
        }

        @Override
        protected Job job(Path folder) {
            String table = CHARACTERISTICS.get(name);
            return table == null
                    ? JobFile.read(Fixtures.example("mercury/validation/" + name))
                    : Runs.job(folder, name, "", table);
        }
    }

    @Nested
    class Linearity extends Contract {
        Linearity() {
            super("linearity");
        }
    }

    @Nested
    class WorkingRange extends Contract {
        WorkingRange() {
            super("working-range");
        }
    }

    @Nested
    class DetectionLimits extends Contract {
        DetectionLimits() {
            super("detection-limits");
        }
    }

    @Nested
    class Outliers extends Contract {
        Outliers() {
            super("outliers");
        }
    }

    @Nested
    class Repeatability extends Contract {
        Repeatability() {
            super("repeatability");
        }
    }

    @Nested
    class Precision extends Contract {
        Precision() {
            super("precision");
        }
    }

    @Nested
    class Duplicates extends Contract {
        Duplicates() {
            super("duplicates");
        }
    }

    @Nested
    class Recovery extends Contract {
        Recovery() {
            super("recovery");
        }
    }

    @Nested
    class Trueness extends Contract {
        Trueness() {
            super("trueness");
        }
    }

    @Nested
    class Proficiency extends Contract {
        Proficiency() {
            super("proficiency");
        }
    }

    @Nested
    class MethodComparison extends Contract {
        MethodComparison() {
            super("method-comparison");
        }
    }

    @Nested
    class Robustness extends Contract {
        Robustness() {
            super("robustness");
        }
    }

    @Nested
    class ControlChart extends Contract {
        ControlChart() {
            super("control-chart");
        }
    }

    @Nested
    class Uncertainty extends Contract {
        Uncertainty() {
            super("uncertainty.job");
        }
    }

    @Nested
    class Extension extends Contract {
        Extension() {
            super("extension.job");
        }
    }

    @Nested
    class Validate extends Contract {
        Validate() {
            super("");
        }

        @Override
        protected Job job(Path folder) {
            return Eluate.job("validate", "", Fixtures.resource("validation/study-1/study.job"));
        }
    }

    @Nested
    class Design extends Contract {
        Design() {
            super("");
        }

        @Override
        protected Job job(Path folder) {
            return Eluate.job("robustness-design", "design-factor=name=pH design-factor=name=flow");
        }
    }
}
