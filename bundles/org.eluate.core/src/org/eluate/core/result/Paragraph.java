package org.eluate.core.result;

/** Plain text for the reader of a report. */
public record Paragraph(String text) implements Part {
    @Override
    public Paragraph prefixed(String prefix) {
        return this;
    }
}
