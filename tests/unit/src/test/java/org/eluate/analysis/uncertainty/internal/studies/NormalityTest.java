package org.eluate.analysis.uncertainty.internal.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalityTest {
    @ParameterizedTest
    @ValueSource(ints = {5, 21, 60})
    void rejectsOneNormalSampleInTwenty(int size) {
        Random random = new Random(size);

        long rejected = IntStream.range(0, 3000)
                .mapToDouble(i -> Normality.distance(
                        DoubleStream.generate(random::nextGaussian).limit(size).toArray()))
                .filter(distance -> distance > Normality.critical(size))
                .count();

        assertThat(rejected / 3000.0).isBetween(0.036, 0.064);
    }
}
