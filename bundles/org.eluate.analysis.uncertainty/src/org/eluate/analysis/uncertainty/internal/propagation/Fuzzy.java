package org.eluate.analysis.uncertainty.internal.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.model.Interval;
import org.eluate.analysis.uncertainty.internal.model.Model;
import org.eluate.core.Progress;

/**
 * Propagates triangular fuzzy numbers by α-cuts. An output's cut is its range while every input stays within its own
 * cut. The range is searched for, since interval arithmetic would count an input twice wherever it occurs twice.
 */
public final class Fuzzy {
    private static final int STARTS = 48;
    private static final int MOST_STEPS = 200;
    private static final double SMALLEST_STEP = 1e-12;

    private final Measurement measurement;
    private final Equation output;
    private final Progress progress;

    public Fuzzy(Measurement measurement, Equation output, Progress progress) {
        this.measurement = measurement;
        this.output = output;
        this.progress = progress;
    }

    /** The membership level whose cut holds this much of the area of a triangle. */
    public static double levelCovering(double probability) {
        return Math.sqrt(1 - probability);
    }

    /** The half-width of an input's cut. Its triangle is the one whose standard deviation is u. */
    public static double halfWidth(InputQuantity input, double level) {
        return (1 - level) * Shape.TRIANGULAR.halfWidth() * input.u();
    }

    /** The output's cut; empty if the model may have no finite value somewhere within the cuts of the inputs. */
    public Optional<Interval> cut(double level) {
        List<Interval> box = measurement.inputs().stream()
                .map(input -> Interval.around(input.value(), halfWidth(input, level)))
                .toList();
        return measurement.model().isFiniteThroughout(output, box)
                ? Optional.of(new Interval(-greatest(box, -1), greatest(box, 1)))
                : Optional.empty();
    }

    private double greatest(List<Interval> box, int sign) {
        Random random = new Random(1);
        double greatest = climb(box, measurement.values(), sign);
        for (int start = 0; start < STARTS; start++) {
            progress.checkCancelled();
            double[] point = box.stream()
                    .mapToDouble(side -> side.low() + 2 * side.halfWidth() * random.nextDouble())
                    .toArray();
            greatest = Math.max(greatest, climb(box, point, sign));
        }
        return greatest;
    }

    // Each input steps uphill, by a stride of its own that halves whenever its slope changes sign. That reaches a
    // corner
    // of the box exactly, and closes in on a summit or a kink inside it.
    private double climb(List<Interval> box, double[] point, int sign) {
        Model model = measurement.model();
        double[] strides = new double[point.length];
        double[] lastDirections = new double[point.length];
        Arrays.fill(strides, 0.25);
        double greatest = Double.NEGATIVE_INFINITY;
        boolean moved = true;
        for (int step = 0; moved && step < MOST_STEPS; step++) {
            double[] slots = model.evaluate(point);
            greatest = Math.max(greatest, sign * slots[output.slot()]);
            double[] slopes = model.gradient(output, slots);
            moved = false;
            for (int i = 0; i < point.length; i++) {
                double direction = Double.isNaN(slopes[i]) ? 0 : Math.signum(sign * slopes[i]);
                strides[i] = Math.min(1, strides[i] * (direction * lastDirections[i] < 0 ? 0.5 : 1.2));
                lastDirections[i] = direction;
                Interval side = box.get(i);
                double next = Math.max(
                        side.low(), Math.min(side.high(), point[i] + direction * strides[i] * side.halfWidth()));
                moved |= next != point[i] && strides[i] > SMALLEST_STEP;
                point[i] = next;
            }
        }
        return greatest;
    }
}
