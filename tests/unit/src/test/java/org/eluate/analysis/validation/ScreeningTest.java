package org.eluate.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eluate.analysis.validation.Runs.on;
import static org.eluate.analysis.validation.Runs.texts;

import java.nio.file.Path;
import org.eluate.core.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of outliers, of manual exclusions and of data that look entered twice. */
class ScreeningTest {
    private static final String NINE = "value|10.0|10.1|9.9|10.2|9.8|10.0|10.1|9.9|10.0";

    @TempDir
    Path folder;

    @Test
    void aStragglerIsKeptUnlessTheMethodExcludesAtFivePercent() {
        String table = NINE + "|10.55";

        assertThat(texts(on(folder, "outliers", "", table).table("grubbs"), "outcome"))
                .containsExactly("straggler, kept");
        assertThat(texts(
                        on(folder, "outliers", "outliers=exclude-stragglers", table)
                                .table("grubbs"),
                        "outcome"))
                .containsExactly("straggler, excluded", "accepted");
    }

    @Test
    void anOutlierStaysInTheDataWithItsTest() {
        Result result = on(folder, "outliers", "", NINE + "|12");

        assertThat(result.table("groups").number(0, "mean")).isCloseTo(10, within(1e-12));
        assertThat(result.table("data").rows()).hasSize(10);
        assertThat(result.table("excluded").text(0, "reason")).startsWith("outlier: Grubbs G = 2.79");
    }

    @Test
    void theAnalystCanKeepAnOutlier() {
        Result result = on(folder, "outliers", "", NINE + "|12", "keep row=10 reason=\"confirmed\"");

        assertThat(result.table("groups").number(0, "mean")).isCloseTo(10.2, within(1e-12));
        assertThat(result.table("grubbs").text(0, "outcome")).isEqualTo("outlier, kept: confirmed");
    }

    @Test
    void oneRoundedValueAmongEqualOnesIsNotExcluded() {
        Result result = on(folder, "outliers", "", "value|5.1|5.1|5.1|5.1|5.1|5.2");

        assertThat(result.table("groups").number(0, "n")).isEqualTo(6);
    }

    @Test
    void precisionUsesEveryValueAndWarnsOfTheOutlier() {
        Result result = on(folder, "precision", "", NINE + "|12");

        assertThat(result.number("n")).isEqualTo(10);
        assertThat(result.warnings()).contains("Outliers that stay in the figures: row 10 (12).");
    }

    @Test
    void anExclusionDoesNotMoveToAnotherValueWhenRowsShift() {
        assertThatThrownBy(() -> on(folder, "outliers", "", NINE, "exclude row=2 value=9.9 reason=bubble"))
                .hasMessageContaining("now holds 10.1");
    }

    @Test
    void anExclusionThatFitsNothingIsReported() {
        assertThat(on(folder, "outliers", "", NINE, "exclude-group group=Sunday reason=closed")
                        .warnings())
                .anyMatch(warning -> warning.contains("no effect"));
    }

    @Test
    void emptyAndCensoredCellsAreListedAndWarnedOf() {
        Result result = on(folder, "precision", "", "group,value|a,1|a,2|a,<LOQ|b,|b,3|b,5");

        assertThat(result.number("ms_within")).isEqualTo(1.25);
        assertThat(texts(result.table("excluded"), "row")).contains("3");
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("Rows without a number"));
    }

    @Test
    void equalValuesAreSuspectOnlyIfTheyHaveManyDigits() {
        assertThat(on(folder, "outliers", "", "value|1012.345|1007.118|1012.345|998.271")
                        .warnings())
                .anyMatch(warning -> warning.endsWith("twice: 3."));
        assertThat(on(folder, "outliers", "", NINE).warnings()).isEmpty();
    }

    @Test
    void aNameInAnotherSpellingIsTheSameGroup() {
        Result result = on(folder, "precision", "", "group,value|Day one,1|DAY\u00a0ONE,3|Day two,5|Day two,7");

        assertThat(result.number("f")).isEqualTo(8);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("is taken to be 'Day one'"));
    }

    @Test
    void unitsThatCannotBeConvertedAreRefused() {
        assertThatThrownBy(() -> on(folder, "precision", "", "group,value,unit|a,1,mg/kg|a,2,mg/L"))
                .hasMessageContainingAll("line 3", "mg/L cannot be converted to mg/kg");
    }
}
