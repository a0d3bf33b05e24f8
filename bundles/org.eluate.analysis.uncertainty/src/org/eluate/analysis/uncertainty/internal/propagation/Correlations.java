package org.eluate.analysis.uncertainty.internal.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.InputException;

/** The correlation matrix of the inputs, kept as the groups that are correlated within and independent of each other. */
public record Correlations(List<Pair> pairs, List<Group> groups) {
    public static final Correlations NONE = new Correlations(List.of(), List.of());

    private static final int LARGEST_GROUP = 200;
    private static final double ZERO_PIVOT = 1e-10;

    /** The correlation of two inputs, by their indices. */
    public record Pair(int first, int second, double r) {}

    /** The indices of some inputs, and their correlation matrix. */
    public record Group(int[] members, double[][] matrix) {}

    /** @throws InputException naming the fewest inputs whose correlations contradict each other */
    public static Correlations of(List<Pair> pairs, List<String> names) {
        List<Pair> effective = pairs.stream().filter(pair -> pair.r != 0).toList();
        List<Group> groups = new ArrayList<>();
        for (int[] members : connected(effective, names.size())) {
            if (members.length > LARGEST_GROUP) {
                throw new InputException("at most " + LARGEST_GROUP + " inputs may be correlated with each other");
            }
            double[][] matrix = new double[members.length][members.length];
            IntStream.range(0, members.length).forEach(i -> matrix[i][i] = 1);
            for (Pair pair : effective) {
                int i = Arrays.binarySearch(members, pair.first);
                if (i >= 0) {
                    int j = Arrays.binarySearch(members, pair.second);
                    matrix[i][j] = pair.r;
                    matrix[j][i] = pair.r;
                }
            }
            if (root(matrix).isEmpty()) {
                String culprits = contradiction(matrix).stream()
                        .map(i -> names.get(members[i]))
                        .collect(Collectors.joining(", "));
                throw new InputException(
                        "the correlation matrix is impossible (not positive semi-definite): the correlations"
                                + " among " + culprits
                                + " cannot all hold at once; a pair that is not listed counts as 0");
            }
            groups.add(new Group(members, matrix));
        }
        return new Correlations(effective, List.copyOf(groups));
    }

    /** The lower triangle L with L Lᵀ = matrix, if there is one. Unlike a library's Cholesky, it allows r = ±1. */
    public static Optional<double[][]> root(double[][] matrix) {
        double[][] root = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= root[i][k] * root[j][k];
                }
                if (i == j ? rest < -ZERO_PIVOT : root[j][j] == 0 && rest * rest > ZERO_PIVOT) {
                    return Optional.empty();
                } else if (i == j) {
                    root[i][i] = rest > ZERO_PIVOT ? Math.sqrt(rest) : 0;
                } else if (root[j][j] > 0) {
                    root[i][j] = rest / root[j][j];
                }
            }
        }
        return Optional.of(root);
    }

    /** The matrix times a vector with an element for each input. */
    public double[] times(double[] vector) {
        double[] product = vector.clone();
        for (Pair pair : pairs) {
            product[pair.first] += pair.r * vector[pair.second];
            product[pair.second] += pair.r * vector[pair.first];
        }
        return product;
    }

    /** Which of the inputs are in some group. */
    public boolean[] membership(int inputs) {
        boolean[] member = new boolean[inputs];
        groups.forEach(group -> Arrays.stream(group.members).forEach(i -> member[i] = true));
        return member;
    }

    private static List<int[]> connected(List<Pair> pairs, int inputs) {
        int[] label = IntStream.range(0, inputs).toArray();
        for (Pair pair : pairs) {
            int kept = label[pair.first];
            int merged = label[pair.second];
            if (kept != merged) {
                Arrays.setAll(label, i -> label[i] == merged ? kept : label[i]);
            }
        }
        Map<Integer, List<Integer>> byLabel = IntStream.range(0, inputs)
                .boxed()
                .collect(Collectors.groupingBy(i -> label[i], TreeMap::new, Collectors.toList()));
        return byLabel.values().stream()
                .filter(members -> members.size() > 1)
                .map(members -> members.stream().mapToInt(i -> i).toArray())
                .toList();
    }

    private static List<Integer> contradiction(double[][] matrix) {
        List<Integer> kept = IntStream.range(0, matrix.length).boxed().toList();
        for (int candidate = matrix.length - 1; candidate >= 0; candidate--) {
            int dropped = candidate;
            List<Integer> fewer = kept.stream().filter(i -> i != dropped).toList();
            double[][] part = fewer.stream()
                    .map(i -> fewer.stream().mapToDouble(j -> matrix[i][j]).toArray())
                    .toArray(double[][]::new);
            if (root(part).isEmpty()) {
                kept = fewer;
            }
        }
        return kept;
    }
}
