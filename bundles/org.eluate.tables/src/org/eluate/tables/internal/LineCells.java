package org.eluate.tables.internal;

import java.util.List;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DecimalMark;

/** A cursor over lines that are in memory. */
public final class LineCells implements Cells {
    private final List<Line> lines;
    private int index = -1;

    public LineCells(List<Line> lines) {
        this.lines = lines;
    }

    List<Line> lines() {
        return lines;
    }

    @Override
    public boolean next() {
        return ++index < lines.size();
    }

    @Override
    public int line() {
        return lines.get(index).number();
    }

    @Override
    public int size() {
        return lines.get(index).cells().size();
    }

    @Override
    public String text(int column) {
        return lines.get(index).cell(column);
    }

    @Override
    public double number(int column, DecimalMark mark) {
        return (isStoredNumber(column) ? DecimalMark.POINT : mark).parse(text(column));
    }

    @Override
    public boolean isStoredNumber(int column) {
        return lines.get(index).stored().get(column);
    }
}
