package org.eluate.tables.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.core.table.Field;
import org.eluate.tables.parsing.Header;

/** The headers that mean a field, the surest first. */
final class FieldNames {
    /** The rank of a header that does not mean the field. */
    static final int UNRELATED = Integer.MAX_VALUE;

    /** Lets the header flask_ml go to the field flask_ml before the field flask. */
    private static final int WITHOUT_UNIT = 10;

    private static final int OWN_SYNONYMS = 100;
    private static final int COMMON_SYNONYMS = 1000;

    private final Field field;
    private final List<String> names = new ArrayList<>();
    private final List<String> own = new ArrayList<>();
    private final List<String> common;

    FieldNames(Field field) {
        this.field = field;
        String stem = Header.fold(Header.of(field.key()).name());
        names.addAll(List.of(Header.fold(field.key()), stem, Header.fold(field.label())));
        field.synonyms().forEach(synonym -> own.add(Header.fold(synonym)));
        common = Vocabulary.synonymsOf(stem);
    }

    Field field() {
        return field;
    }

    /** How surely a header means the field; 0 is the surest. Letter case tells {@code u} from {@code U}. */
    int rank(Header header) {
        if (header.text().equals(field.key())) {
            return 0;
        }
        int whole = rank(Header.fold(header.text()));
        if (hasSymbol(header.name())
                || header.name().length() == 1 && header.name().equals(field.key())) {
            return 1;
        }
        int bare = rank(Header.fold(header.name()));
        return Math.min(whole, bare < OWN_SYNONYMS ? bare + WITHOUT_UNIT : bare);
    }

    /** Whether a text is one letter that is a synonym in just that case. */
    boolean hasSymbol(String text) {
        return text.length() == 1 && field.synonyms().contains(text);
    }

    int rank(String folded) {
        if (folded.isEmpty()) {
            return UNRELATED;
        } else if (names.contains(folded)) {
            return 2 + names.indexOf(folded);
        } else if (own.contains(folded)) {
            return OWN_SYNONYMS + own.indexOf(folded);
        }
        return common.contains(folded) ? COMMON_SYNONYMS + common.indexOf(folded) : UNRELATED;
    }

    static boolean isCommonSynonym(int rank) {
        return rank >= COMMON_SYNONYMS;
    }

    static boolean isSynonym(int rank) {
        return rank >= OWN_SYNONYMS && rank != UNRELATED;
    }
}
