package org.eluate.analysis.gcxgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.SimulatedRun.Compound;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.analysis.gcxgc.internal.Processing;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Raster;
import org.eluate.core.plot.Series;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Settings;
import org.eluate.plots.Figure;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PicturesTest {
    @TempDir
    Path folder;

    private Result compared(String settings, double referenceShift) {
        SimulatedRun run =
                new SimulatedRun(1, 240, 100, 4).add(Compound.at(60, 1, 8)).add(Compound.at(160, 3, 4));
        SimulatedRun reference = new SimulatedRun(2, 240, 125, 4).add(Compound.at(60, 1 + referenceShift, 8));
        return Eluate.run(Eluate.job(Gcxgc.ID, "period=4 " + settings, run.write(folder.resolve("run.cdf")))
                .withFile(Processing.REFERENCE.key(), reference.write(folder.resolve("reference.cdf"))));
    }

    private Scene scene() {
        return compared("", 0).attachment(Scene.class).orElseThrow();
    }

    private static Raster raster(Plot plot) {
        return ((Layer.Image) plot.layers().get(0)).raster();
    }

    @ParameterizedTest
    @EnumSource
    void theResultCarriesTheMapAndTheChosenPicture(Look.Picture picture) {
        List<Plot> plots = compared("picture=" + picture, 0).parts(Plot.class);
        assertThat(plots.get(0).key()).isEqualTo("image");
        assertThat(plots).extracting(Plot::key).doesNotHaveDuplicates().contains("overlay", "difference");
        assertThat(plots).hasSize(List.of("MAP", "OVERLAY", "DIFFERENCE").contains(picture.name()) ? 3 : 4);
        assertThat(new Figure(plots.get(1)).toSvg(300, 200).replaceAll("base64,[^\"]*", ""))
                .doesNotContain("NaN");
    }

    @Test
    void theDifferenceKeepsOnlyWhatTheAlignedReferenceLacks() {
        Scene scene = compared("template-peak=\"name=A rt1=1 rt2=1 marker=yes\"", 0.2)
                .attachment(Scene.class)
                .orElseThrow();
        Raster difference = raster(scene.plot(Settings.parsePairs("picture=difference")));
        assertThat(Math.abs(difference.value(15, 100)))
                .isLessThan(0.02 * scene.image().value(15, 100));
        assertThat(difference.value(40, 300)).isCloseTo(scene.image().value(40, 300), withinPercentage(1));
    }

    @Test
    void aContourLiesWhereTheSignalHasItsLevel() {
        Scene scene = scene();
        Layer.Line line = (Layer.Line) scene.plot(Settings.parsePairs("picture=contours colour-scale=linear"))
                .layers()
                .get(3);
        double level = Double.parseDouble(line.name().split(" ")[0]);
        double reach = 0.03 * Math.sqrt(2 * Math.log(scene.image().value(15, 100) / level));
        Series points = line.series();
        double[] onSummit = IntStream.range(0, points.size())
                .filter(i -> Math.abs(points.x(i) - 1) < 1e-9 && !Double.isNaN(points.y(i)))
                .mapToDouble(i -> Math.abs(points.y(i) - 1))
                .toArray();
        assertThat(onSummit).containsExactly(new double[] {reach, reach, reach, reach}, within(0.002));
    }

    @Test
    void turningTheSurfaceHalfRoundMirrorsIt() {
        Scene scene = scene();
        double front = placeOfTheTop(raster(scene.plot(Settings.parsePairs("picture=surface surface-turn=0"))));
        double back = placeOfTheTop(raster(scene.plot(Settings.parsePairs("picture=surface surface-turn=180"))));
        assertThat(front).isCloseTo(0.25, within(0.02));
        assertThat(back).isCloseTo(0.75, within(0.02));
    }

    private static double placeOfTheTop(Raster raster) {
        double top = 0;
        int best = 0;
        for (int column = 0; column < raster.columns(); column++) {
            for (int row = 0; row < raster.rows(); row++) {
                if (raster.value(column, row) > top) {
                    top = raster.value(column, row);
                    best = column;
                }
            }
        }
        return (double) best / raster.columns();
    }

    @Test
    void bubblesHaveAreasInProportionToVolume() {
        Layer.Bubbles bubbles = (Layer.Bubbles)
                scene().plot(Settings.parsePairs("picture=bubbles")).layers().get(0);
        assertThat(bubbles.sizes().get(1) / bubbles.sizes().get(0)).isCloseTo(0.5, within(0.005));
    }

    @Test
    void bothCutsPassThroughTheCursor() {
        Scene scene = scene().withPhase(0.5);
        Place apex = scene.peaks().get(0);
        Series first = ((Layer.Line) scene.firstCut(apex).layers().get(1)).series();
        Series second = ((Layer.Line) scene.secondCut(apex).layers().get(1)).series();
        assertThat(first.y(((FoldedRun) scene.image()).column(apex.rt1Min())))
                .isEqualTo(second.y(50))
                .isGreaterThan(30);
    }
}
