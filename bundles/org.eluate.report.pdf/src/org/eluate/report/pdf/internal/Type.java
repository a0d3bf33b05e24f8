package org.eluate.report.pdf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A typeface at a size in points, in a colour. */
record Type(Typeface face, double size, int rgb) {
    private static final double LEADING = 1.32;
    private static final double SLACK = 0.01;

    /** A space, unless it joins a number to its unit. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<!\\d) | (?![%°µ]|\\p{L}{1,3}/|(min|s|g)\\b)");

    Type sized(double newSize) {
        return new Type(face, newSize, rgb);
    }

    Type coloured(int newRgb) {
        return new Type(face, size, newRgb);
    }

    double lineHeight() {
        return LEADING * size;
    }

    double width(String text) {
        return size * face.width(text);
    }

    /** The width of the widest piece into which a pattern divides text. */
    double widest(String text, String divider) {
        return Arrays.stream(text.split(divider)).mapToDouble(this::width).max().orElse(0);
    }

    /** Breaks text between words, and within a word only if it is wider than a line. */
    List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n")) {
            String line = "";
            for (String word : BETWEEN_WORDS.split(paragraph)) {
                if (!line.isEmpty() && width(line + " " + word) > width + SLACK) {
                    lines.add(line);
                    line = "";
                }
                line = line.isEmpty() ? word : line + " " + word;
                for (int cut = fitting(line, width); cut < line.length(); cut = fitting(line, width)) {
                    lines.add(line.substring(0, cut));
                    line = line.substring(cut);
                }
            }
            lines.add(line);
        }
        return lines;
    }

    private int fitting(String text, double width) {
        double used = 0;
        int end = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            used += width(text.substring(end, next));
            if (end > 0 && used > width + SLACK) {
                break;
            }
            end = next;
        }
        return end;
    }
}
