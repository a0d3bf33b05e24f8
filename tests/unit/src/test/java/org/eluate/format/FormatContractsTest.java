package org.eluate.format;

import java.nio.file.Path;
import org.eluate.contracts.FormatContract;
import org.eluate.core.format.Format;
import org.junit.jupiter.api.Nested;

/** Every built-in format that reads a file keeps the contract of formats. */
class FormatContractsTest {
    abstract static class Of extends FormatContract {
        private final String id;
        private final String sample;

        /** The sample is a file of the corpus, or the name of one for Eluate to write. */
        Of(String id, String sample) {
            this.id = id;
            this.sample = sample;
        }

        @Override
        protected Format format() {
            return Samples.format(id);
        }

        @Override
        protected Path sample(Path folder) {
            return sample.contains("/") ? Samples.corpus(sample) : Samples.written(folder, sample);
        }

        @Override
        protected boolean statesItsLength() {
            return !id.equals("text") && !id.equals("waters-text");
        }
    }

    @Nested
    class Text extends Of {
        Text() {
            super("text", "run.csv");
        }
    }

    @Nested
    class Workbook extends Of {
        Workbook() {
            super("xlsx", "run.xlsx");
        }
    }

    @Nested
    class Andi extends Of {
        Andi() {
            super("andi", "run.cdf");
        }
    }

    @Nested
    class AndiInHdf5 extends Of {
        AndiInHdf5() {
            super("andi-hdf5", "gcxgc/08GB.cdf");
        }
    }

    @Nested
    class ChemStation extends Of {
        ChemStation() {
            super("agilent-signal", "agilent/versions/081-GC-FID.CH");
        }
    }

    @Nested
    class OpenLab extends Of {
        OpenLab() {
            super("agilent-openlab", "agilent/openlab/teal.dx");
        }
    }

    @Nested
    class ShimadzuText extends Of {
        ShimadzuText() {
            super("shimadzu-text", "shimadzu/lcsolution-comma/sample-0.txt");
        }
    }

    @Nested
    class ShimadzuData extends Of {
        ShimadzuData() {
            super("shimadzu-data", "hplc-calibration/shimadzu-rid-text/STD_100.lcd");
        }
    }

    @Nested
    class Chromeleon extends Of {
        Chromeleon() {
            super("chromeleon-text", "chromeleon/v7/06_20170526_MME_AA_A1_ED_1.txt");
        }
    }

    @Nested
    class Empower extends Of {
        Empower() {
            super("waters-text", "waters/results1844.arw");
        }
    }

    @Nested
    class EzChrom extends Of {
        EzChrom() {
            super("ezchrom-text", "ezchrom/05_25_BB.asc");
        }
    }

    @Nested
    class Mzml extends Of {
        Mzml() {
            super("mzml", "mzml/tiny.pwiz.1.1.mzML");
        }
    }

    @Nested
    class Gaml extends Of {
        Gaml() {
            super("gaml", "gaml/chromeleon-ri.gaml");
        }
    }

    @Nested
    class Allotrope extends Of {
        Allotrope() {
            super("allotrope-asm", "asm/RAU-R503-01.json");
        }
    }
}
