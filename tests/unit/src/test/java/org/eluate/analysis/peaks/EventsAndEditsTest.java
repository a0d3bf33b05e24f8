package org.eluate.analysis.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eluate.analysis.peaks.Synthetic.assertAreas;

import java.nio.file.Path;
import java.util.List;
import org.eluate.analysis.peaks.IntegratedPeak.Flag;
import org.eluate.core.job.Edit;
import org.junit.jupiter.api.Test;

class EventsAndEditsTest {
    /** One peak alone, then two fused ones with their valley at 5.06 min. */
    private final Synthetic run =
            new Synthetic(8).peak(2, 100, 2).peak(5, 500, 2).peak(5.12, 500, 2).noise(0.005);

    private Integration with(String... events) {
        return run.integrateWith("", "event", events);
    }

    @Test
    void inhibitedAndSmallPeaksAreLeftOut() {
        assertAreas(with("type=inhibit to=3"), 0.5, 500, 500);
        assertAreas(with("type=min-area value=600 from=5.06"), 0.5, 100, 500);
        assertAreas(run.integrateWith("min-height=200", "event", "type=min-height value=1 to=3"), 0.5, 100);
        assertThatThrownBy(() -> with("type=min-area")).hasMessageContaining("needs a value");
    }

    @Test
    void aSlopeThresholdOrAPeakWidthPassesOverWhatIsUnderIt() {
        assertAreas(with("type=slope-threshold value=500 to=3"), 0.5, 500, 500);
        Synthetic spiked = new Synthetic(8).peak(4, 5000, 10).peak(4.1, 10, 0.1).noise(0.005);
        assertThat(spiked.integrate("").peaks().size()).isGreaterThan(1);
        assertAreas(spiked.integrateWith("", "event", "type=peak-width value=0.4"), 0.5, 5010);
    }

    @Test
    void baselinesFollowTheValleysOrAreHeld() {
        IntegratedPeak lifted = with("type=valley-to-valley from=4").peaks().get(1);
        assertThat(lifted.peak().baseline().endValue()).isCloseTo(39.5, withinPercentage(1));
        Synthetic rising = new Synthetic(8).plus(t -> t).peak(5, 500, 2).noise(0.005);
        assertThat(rising.integrateWith("", "event", "type=baseline-hold from=3")
                        .peaks()
                        .get(0)
                        .peak()
                        .baseline()
                        .valueAt(5))
                .isCloseTo(3, withinPercentage(1));
    }

    @Test
    void aForcedSplitOrSkimKeepsTheTotal() {
        assertAreas(with("type=split from=2"), 0.5, 50, 50, 500, 500);
        List<IntegratedPeak> skimmed = new Synthetic(8)
                .peak(3, 3000, 2, 6)
                .peak(3.3, 400, 2)
                .noise(0.005)
                .integrateWith("", "event", "type=tangent-skim from=3.2")
                .peaks();
        assertThat(skimmed).extracting(peak -> peak.peak().code()).containsExactly("BB", "TT");
        assertThat(skimmed.get(0).area() + skimmed.get(1).area()).isCloseTo(3400, withinPercentage(0.3));
    }

    @Test
    void dipsAreIntegratedWhereAnEventAsksForThem() {
        Synthetic dips = new Synthetic(8).peak(2, -100, 2).peak(5, -300, 2).noise(0.005);
        assertAreas(dips.integrateWith("negative-peaks=false", "event", "type=negative-peaks from=4"), 0.5, -300);
    }

    @Test
    void peaksAreSplitJoinedAddedAndDeleted() {
        assertAreas(run.integrate("", "split-peak at=2"), 0.5, 50, 50, 500, 500);
        assertAreas(run.integrate("", "join-peaks peak=5 with=5.12", "delete-peak peak=2"), 0.5, 1000);
        assertAreas(run.integrate("min-area=200", "add-peak from=1.8 to=2.2"), 0.5, 100, 500, 500);
        assertAreas(run.integrate("", "add-peak from=4.7 to=5.4"), 0.5, 100, 1000);
    }

    @Test
    void aDropMovesForBothItsPeaks() {
        Integration found = run.integrate("", "move-limit peak=5 end=5.0333");
        // One standard deviation past the first apex: 84.13 % of the first peak, and 0.47 % of the second.
        assertAreas(found, 0.3, 100, 423, 577);
        assertThat(found.peaks())
                .extracting(IntegratedPeak::flags)
                .containsExactly(List.of(), List.of(Flag.MANUAL), List.of(Flag.MANUAL));
    }

    @Test
    void aDrawnBaselineLiesUnderEveryPeakOverIt() {
        assertAreas(run.integrate("", "draw-baseline from=4.56 to=5.56 from-level=-1 to-level=-1"), 0.3, 100, 530, 530);
    }

    @Test
    void aNameGivenByHandOverridesTheMethod() {
        Integration found = run.integrate("compound=\"name=A rt=2\"", "name-peak peak=5 name=A");
        assertThat(found.peaks()).extracting(IntegratedPeak::name).containsExactly("", "A", "");
    }

    @Test
    void anEditThatNoLongerFitsWarns() {
        Integration found = run.integrate("", "delete-peak peak=7", "move-limit peak=2 end=1");
        assertAreas(found, 0.5, 100, 500, 500);
        assertThat(found.warnings()).hasSize(2).allMatch(warning -> warning.contains("is not applied"));
    }

    @Test
    void anEditWithAFileBelongsToThatRunAlone() {
        List<Edit> edits = List.of(Edit.parse("delete-peak peak=2 file=raw/a.cdf"));
        assertThat(Integrator.editsOf(Path.of("project/raw/a.cdf"), edits)).isEqualTo(edits);
        assertThat(Integrator.editsOf(Path.of("project/raw/extra.cdf"), edits)).isEmpty();
    }
}
