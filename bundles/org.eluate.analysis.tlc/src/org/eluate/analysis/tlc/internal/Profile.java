package org.eluate.analysis.tlc.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Density along or across a plate, a value for each pixel. Spots may fill it from end to end, which leaves no quiet
 * stretch to judge by as in a chromatogram, so humps are found by how far they rise and fall.
 */
final class Profile {
    private static final int SMOOTHING_SHARE = 200;
    private static final double MAD_TO_SD = 1.4826;
    private static final double LEAST_HALF_WIDTHS = 3;
    private static final double MOST_HALF_WIDTHS = 6;
    private static final double CUT_HALF_WIDTHS = 2;

    /**
     * A hump above a straight baseline.
     *
     * @param centre the middle between its flanks at half height, which also suits a flat top
     * @param to the pixel after its last
     * @param cut whether an end of the profile cuts it
     */
    record Hump(double centre, int from, int to, DoubleUnaryOperator baseline, double area, boolean cut) {}

    private record Extent(double centre, int from, int to, boolean cut) {}

    private final double[] values;
    private final double[] smooth;
    private final double noise;

    Profile(double[] values) {
        this.values = values;
        int reach = Math.max(1, values.length / SMOOTHING_SHARE);
        smooth = IntStream.range(0, values.length)
                .mapToDouble(i -> Arrays.stream(values, Math.max(0, i - reach), Math.min(values.length, i + reach + 1))
                        .average()
                        .orElse(0))
                .toArray();
        noise = noise(values);
    }

    /** The standard deviation of single values, from their second differences, which a smooth shape hardly touches. */
    static double noise(double[] values) {
        double[] bends = IntStream.range(2, values.length)
                .mapToDouble(i -> Math.abs(values[i] - 2 * values[i - 1] + values[i - 2]))
                .sorted()
                .toArray();
        return bends.length == 0 ? 0 : MAD_TO_SD * bends[bends.length / 2] / Math.sqrt(6);
    }

    /** The humps that rise and fall by at least some height and well above the noise. Those that touch share a baseline. */
    List<Hump> humps(double leastHeight) {
        List<Integer> crests = crests(Math.max(leastHeight, 6 * noise));
        List<Hump> humps = new ArrayList<>();
        List<Extent> cluster = new ArrayList<>();
        for (int i = 0; i < crests.size(); i++) {
            int crest = crests.get(i);
            Extent extent = extent(
                    crest,
                    lowest(i == 0 ? 0 : crests.get(i - 1), crest),
                    lowest(crest, i + 1 < crests.size() ? crests.get(i + 1) : values.length - 1));
            if (!cluster.isEmpty() && cluster.get(cluster.size() - 1).to < extent.from) {
                humps.addAll(integrate(cluster));
                cluster.clear();
            }
            cluster.add(extent);
        }
        humps.addAll(integrate(cluster));
        return humps;
    }

    private List<Integer> crests(double height) {
        List<Integer> found = new ArrayList<>();
        int low = 0;
        int high = 0;
        for (int i = 0; i < smooth.length; i++) {
            boolean complete = smooth[high] - smooth[low] >= height && smooth[high] - smooth[i] >= height;
            if (complete) {
                found.add(high);
            }
            if (complete || smooth[i] < smooth[low]) {
                low = i;
                high = i;
            } else if (smooth[i] > smooth[high]) {
                high = i;
            }
        }
        return found;
    }

    private int lowest(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .reduce((best, i) -> smooth[i] < smooth[best] ? i : best)
                .orElse(from);
    }

    private Extent extent(int crest, int leftValley, int rightValley) {
        double half = (smooth[crest] + Math.max(smooth[leftValley], smooth[rightValley])) / 2;
        double left = flank(crest, -1, half);
        double right = flank(crest, 1, half);
        double centre = (left + right) / 2;
        double width = Math.max(1, (right - left) / 2);
        return new Extent(
                centre,
                foot(centre, width, -1, leftValley),
                foot(centre, width, 1, rightValley),
                centre - CUT_HALF_WIDTHS * width < 0 || centre + CUT_HALF_WIDTHS * width > values.length);
    }

    private double flank(int crest, int step, double level) {
        int i = crest;
        while (smooth[i + step] > level) {
            i += step;
        }
        return i + step * (smooth[i] - level) / (smooth[i] - smooth[i + step]);
    }

    // Three half-widths hold a Gaussian; a tail is followed further while it still falls.
    private int foot(double centre, double width, int step, int valley) {
        double room = step * (valley - centre);
        double distance = Math.min(room, LEAST_HALF_WIDTHS * width);
        while (distance + width <= Math.min(room, MOST_HALF_WIDTHS * width)
                && at(centre + step * distance) - at(centre + step * (distance + width)) > 3 * noise) {
            distance += width;
        }
        return (int) Math.round(centre + step * distance);
    }

    private double at(double place) {
        return smooth[(int) Math.round(place)];
    }

    private List<Hump> integrate(List<Extent> cluster) {
        if (cluster.isEmpty()) {
            return List.of();
        }
        int start = cluster.get(0).from;
        int end = cluster.get(cluster.size() - 1).to;
        DoubleUnaryOperator line =
                place -> smooth[start] + (smooth[end] - smooth[start]) * (place - start) / (end - start);
        // A baseline that would pass above a valley is tied to it.
        int deepest = IntStream.range(1, cluster.size())
                .boxed()
                .filter(i -> smooth[cluster.get(i).from] < line.applyAsDouble(cluster.get(i).from))
                .min(Comparator.comparingDouble(
                        i -> smooth[cluster.get(i).from] - line.applyAsDouble(cluster.get(i).from)))
                .orElse(0);
        if (deepest > 0) {
            return Stream.concat(
                            integrate(cluster.subList(0, deepest)).stream(),
                            integrate(cluster.subList(deepest, cluster.size())).stream())
                    .toList();
        }
        return cluster.stream()
                .map(each -> new Hump(
                        each.centre,
                        each.from,
                        each.to,
                        line,
                        IntStream.range(each.from, each.to)
                                .mapToDouble(i -> values[i] - line.applyAsDouble(i))
                                .sum(),
                        each.cut))
                .toList();
    }
}
