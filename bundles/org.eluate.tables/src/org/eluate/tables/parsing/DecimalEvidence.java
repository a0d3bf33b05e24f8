package org.eluate.tables.parsing;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.tables.Doubt;

/** Works out the decimal mark of a file from its numbers: 1,25 and 0.125 tell it, while 1,250 does not. */
public final class DecimalEvidence {
    private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
    private String ambiguous = "";
    private String place = "";

    /** Takes note of one cell, whatever it holds. */
    public void add(String cell, int line) {
        double withPoint = DecimalMark.POINT.parse(cell);
        double withComma = DecimalMark.COMMA.parse(cell);
        if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
            proven.add(Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA);
        } else if (Double.compare(withPoint, withComma) != 0 && ambiguous.isEmpty()) {
            ambiguous = cell;
            place = "line " + line;
        }
    }

    /** The mark, if some cell proves it and none proves the other. */
    public Optional<DecimalMark> proven() {
        return proven.size() == 1 ? Optional.of(proven.iterator().next()) : Optional.empty();
    }

    /** Whether some cells prove one mark and some the other. */
    public boolean isMixed() {
        return proven.size() > 1;
    }

    /** The mark to read with, given what parts the cells. Where that takes a guess, the doubt is reported. */
    public DecimalMark decide(Settings reading, char delimiter, Consumer<Doubt> doubts) {
        Optional<DecimalMark> known = DecimalMark.setIn(reading).or(this::proven);
        if (known.isPresent() || ambiguous.isEmpty()) {
            return known.orElse(DecimalMark.POINT);
        }
        DecimalMark asDecimal = ambiguous.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
        // Commas part cells where the point is the decimal mark, and semicolons where the comma is.
        boolean customary = !isMixed() && (asDecimal == DecimalMark.COMMA) == (delimiter == ';');
        if (!customary || delimiter != ',') {
            String decimal = asDecimal.plain(ambiguous);
            String thousands = asDecimal.other().plain(ambiguous);
            doubts.accept(new Doubt(
                    place,
                    "'" + ambiguous + "' "
                            + (customary ? "is read as " + decimal + " but could be " : "could be " + decimal + " or ")
                            + thousands,
                    ReadSettings.DECIMAL,
                    List.of("point", "comma"),
                    !customary));
        }
        return asDecimal;
    }
}
