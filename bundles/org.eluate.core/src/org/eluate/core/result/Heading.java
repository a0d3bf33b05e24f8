package org.eluate.core.result;

/**
 * The start of a section.
 *
 * @param level 1 for a section, 2 for a section within one
 * @param newPage whether a printed report starts a page here
 */
public record Heading(String text, int level, boolean newPage) implements Part {
    @Override
    public Heading prefixed(String prefix) {
        return new Heading(text, level + 1, false);
    }
}
