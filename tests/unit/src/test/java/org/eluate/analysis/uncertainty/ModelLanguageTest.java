package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.model.Model;
import org.eluate.core.InputException;
import org.eluate.core.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelLanguageTest {
    private static final List<String> NAMES = List.of("a", "b");

    private static double valueOf(String expression, double a, double b) {
        Model model = Model.parse(List.of("y = " + expression), NAMES);
        return model.evaluate(new double[] {a, b})[model.equations().get(0).slot()];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a + b * 4 | 14
            a - b - 1 | -2
            12 / a / b | 2
            -a^2 | -4
            a^b^2 | 512
            a ** -1 | 0.5
            (a + b)² − a³ | 17
            a × b ÷ 4 | 1.5
            mean(a, b; 7) | 4
            MAX(a, b) + min(a, b, 1) | 4
            1.5e2 + .5 # a remark | 150.5
            log10(1000) * cos(pi) | -3
            "a" * b | 6
            """)
    void followsTheRulesOfArithmetic(String expression, double expected) {
        assertThat(valueOf(expression, 2, 3)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a*b/(a+b)",
                "a-b",
                "-a*a",
                "a^b",
                "(-a)^3",
                "sqrt(a*b)",
                "exp(a)*ln(b)",
                "log10(a/b)",
                "sin(a)*cos(b)",
                "tan(a)",
                "asin(a)+acos(a*b)",
                "atan(b)",
                "sinh(a)/cosh(b)",
                "tanh(a)",
                "abs(a-b)",
                "min(a, b)*max(a, b)^2",
                "a/a+b-b"
            })
    void derivativesAgreeWithDifferences(String expression) {
        Model model = Model.parse(List.of("y = " + expression), NAMES);
        Equation output = model.equations().get(0);
        double h = 1e-6;

        double[] gradient = model.gradient(output, model.evaluate(new double[] {0.4, 1.7}));

        assertThat(gradient[0])
                .isCloseTo(
                        (valueOf(expression, 0.4 + h, 1.7) - valueOf(expression, 0.4 - h, 1.7)) / (2 * h),
                        within(1e-8));
        assertThat(gradient[1])
                .isCloseTo(
                        (valueOf(expression, 0.4, 1.7 + h) - valueOf(expression, 0.4, 1.7 - h)) / (2 * h),
                        within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            y = a * c | 9 | 'c' is neither an input nor
            y = A | 5 | did you mean 'a'?
            y = y + 1 | 5 | 'y' is neither
            y = (a + b | 5 | never closed
            y = a + b) | 10 | closes nothing
            y = a b | 7 | operator such as * is missing
            y = a * | 8 | before the line ends
            y = 1,5 * a | 6 | decimals with a point
            y = max(1,5) | 10 | decimals with a point
            y = sqr(a) | 5 | no function 'sqr'
            y = a(b) | 5 | write * to multiply
            y = sqrt(a, b) | 5 | one argument, not 2
            y = a % b | 7 | no meaning
            y = 1e999 | 5 | too large
            a = b | 1 | 'a' is an input already
            a * b | 3 | starts with the name of its result
            y = a; z = b | 6 | a line of its own
            y = System.exit(0) | 5 | no function
            """)
    void aMistakeIsPointedAt(String line, int column, String problem) {
        assertThatThrownBy(() -> Model.parse(List.of("# first", line), NAMES))
                .hasMessageStartingWith("model: line 2, column " + column + ":")
                .hasMessageContaining(problem);
    }

    @Test
    void anImpossibleOperationIsPointedAtThroughTheEngine() {
        Throwable failure = catchThrowable(() -> Results.run("name=a value=1 u=0.1", "", "d = a - 1", "y = a / d"));

        assertThat(failure).hasMessage("model: line 2, column 7: at the values of the inputs, this divides by zero");
        assertThat(ModelMistake.in(String.valueOf(failure.getMessage()))
                        .orElseThrow()
                        .column())
                .isEqualTo(6);
    }

    @Test
    void deepNestingIsRefusedRatherThanOverflowingTheStack() {
        assertThatThrownBy(() -> valueOf("(".repeat(50_000) + "a", 1, 1)).hasMessageContaining("nested more than");
    }

    @Test
    void theAmbiguousLogarithmIsNaturalAndSaysSo() {
        Result result = Results.run("name=a value=100 u=0.1", "", "y = log(a)");

        assertThat(result.number("result")).isCloseTo(4.605170186, within(1e-9));
        assertThat(result.warnings()).singleElement().asString().contains("natural logarithm");
    }

    @Property(seed = "7", tries = 2000)
    void anyTextIsReadOrPointedAt(
            @ForAll
                    @Chars({'a', 'b', '1', '.', 'e', '+', '-', '^', '(', ')', ',', '"', '[', ']', ' ', '=', '²'})
                    @StringLength(max = 9)
                    String text) {
        try {
            assertThat(Model.parse(List.of("y=" + text), NAMES).equations()).hasSize(1);
        } catch (InputException e) {
            assertThat(ModelMistake.in(String.valueOf(e.getMessage()))
                            .orElseThrow()
                            .column())
                    .isBetween(0, text.length() + 2);
        }
    }
}
