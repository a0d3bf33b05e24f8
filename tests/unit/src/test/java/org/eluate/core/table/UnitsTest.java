package org.eluate.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "g/100 g, mg/kg, 10000",
        "ppb, ng/g, 1",
        "µg/kg, ppm, 0.001",
        "uL, mL, 0.001",
        "mg/L, mcg/mL, 1",
        "% (m/m), g/kg, 10",
        "mAU·s, mAU·s, 1"
    })
    void unitsOfOneKindConvertExactly(String from, String to, double factor) {
        assertThat(Units.factor(from, to)).hasValue(factor);
    }

    @ParameterizedTest
    @CsvSource({"mg/L, mg/kg", "g, mL", "mmol/L, mg/L", "ng, ng/g"})
    void unitsOfDifferentKindsDoNotConvert(String from, String to) {
        assertThat(Units.factor(from, to)).isEmpty();
    }
}
