package org.eluate.ui.internal.kit;

import java.util.Comparator;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Rounding;

/** The order of a sorted column: numbers by size, names with their numbers by size too, and empty cells last. */
final class CellOrder {
    private CellOrder() {}

    static Comparator<Cell> of(boolean falling) {
        Comparator<Cell> rising = Comparator.comparingDouble(Cell::number)
                .thenComparing(
                        cell -> cell instanceof Cell.Numeric ? "" : cell.text(Rounding.DEFAULT), CellOrder::naturally);
        return Comparator.comparing((Cell cell) -> cell instanceof Cell.Empty)
                .thenComparing(falling ? rising.reversed() : rising);
    }

    private static int naturally(String one, String other) {
        int at = 0;
        while (at < Math.min(one.length(), other.length())
                && Character.toLowerCase(one.charAt(at)) == Character.toLowerCase(other.charAt(at))) {
            at++;
        }
        int byLengthOfNumber = Integer.compare(digits(one, at), digits(other, at));
        boolean inNumber =
                at > 0 && Character.isDigit(one.charAt(at - 1)) || digits(one, at) > 0 && digits(other, at) > 0;
        return inNumber && byLengthOfNumber != 0 ? byLengthOfNumber : one.compareToIgnoreCase(other);
    }

    private static int digits(String text, int from) {
        int end = from;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - from;
    }
}
