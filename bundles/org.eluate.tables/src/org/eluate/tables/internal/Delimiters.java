package org.eluate.tables.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.DelimitedCells;

/** Finds what parts the cells of a text: the delimiter that leaves the most numbers whole. */
public final class Delimiters {
    private static final int SAMPLE_LINES = 200;

    // The comma comes late, since it also occurs inside numbers and sentences.
    private static final char[] CANDIDATES = {'\t', ';', '|', ',', DelimitedCells.SPACES};

    private record Trial(char delimiter, int lines, int split, int numbers, int numericLines) {}

    private Delimiters() {}

    public static char of(String text) {
        if (text.regionMatches(true, 0, "sep=", 0, 4) && text.length() > 4) {
            return text.charAt(4);
        }
        List<Trial> trials = new ArrayList<>();
        for (char candidate : CANDIDATES) {
            Trial trial = trial(text, candidate);
            trials.add(trial);
            if (trial.numericLines * 2 > trial.lines) {
                boolean insideNumbers = trial.delimiter == ',' || trial.delimiter == DelimitedCells.SPACES;
                return insideNumbers && isOneColumn(text, trial.delimiter) ? DelimitedCells.NONE : trial.delimiter;
            }
        }
        Trial spaces = trials.remove(trials.size() - 1);
        Trial best = trials.get(0);
        for (Trial trial : trials) {
            if (trial.numbers * 2 > best.numbers * 3 || trial.numbers + best.numbers == 0 && trial.split > best.split) {
                best = trial;
            }
        }
        if (best.split < 2 && spaces.numbers > Math.max(1, best.numbers) && !isOneColumn(text, ',')) {
            return DelimitedCells.SPACES;
        }
        return best.split == 0 || isOneColumn(text, best.delimiter) ? DelimitedCells.NONE : best.delimiter;
    }

    private static Trial trial(String text, char delimiter) {
        int lines = 0;
        int split = 0;
        int numbers = 0;
        int numericLines = 0;
        DelimitedCells cells = new DelimitedCells(text, delimiter);
        try {
            while (lines < SAMPLE_LINES && cells.next()) {
                lines += Math.min(1, cells.size());
                if (cells.size() > 1) {
                    int found = 0;
                    int filled = 0;
                    for (int column = 0; column < Math.min(cells.size(), 32); column++) {
                        String cell = cells.text(column);
                        found += isNumber(cell) ? 1 : 0;
                        filled += cell.isEmpty() ? 0 : 1;
                    }
                    split++;
                    numbers += found;
                    numericLines += found > 1 && found == filled ? 1 : 0;
                }
            }
        } catch (InputException e) {
            // The fault is reported, with its line, if this delimiter is the one that reads the file.
            lines++;
        }
        return new Trial(delimiter, lines, split, numbers, numericLines);
    }

    private static boolean isNumber(String cell) {
        return DecimalMark.isNumber(Measure.numberIn(cell));
    }

    // "value", "1,5", "2,25" is one column, although every line of numbers has a comma.
    private static boolean isOneColumn(String text, char delimiter) {
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
        int first = 0;
        while (first < lines.size() && !isNumber(lines.get(first).strip())) {
            first++;
        }
        if (first == 0 || first == lines.size() || lines.get(first - 1).indexOf(delimiter) >= 0) {
            return false;
        }
        long numbers = lines.stream().filter(line -> isNumber(line.strip())).count();
        return numbers * 2 > lines.size() - first;
    }
}
