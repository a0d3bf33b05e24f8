package org.eluate.report.pdf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** An embedded font. */
final class Typeface {
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final Map<Integer, Double> widths = new HashMap<>();

    Typeface(PDDocument document, String file) throws IOException {
        try (InputStream in = Typeface.class.getResourceAsStream("/fonts/" + file)) {
            TrueTypeFont outlines = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would make text such as "fit" impossible to search for.
            outlines.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(outlines);
            glyphs = outlines.getUnicodeCmapLookup();
            font = PDType0Font.load(document, outlines, true);
        }
    }

    PDType0Font font() {
        return font;
    }

    /** The text with each character that the font lacks written as its code, so that no name is silently lost. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (Character.isISOControl(character) || character == '\u00a0') {
                printable.append(' ');
            } else if (glyphs.getGlyphId(character) == 0) {
                printable.append("[U+").append(Integer.toHexString(character)).append(']');
            } else {
                printable.appendCodePoint(character);
            }
        });
        return printable.toString();
    }

    /** The width of text at a size of 1. */
    double width(String text) {
        return printable(text)
                .codePoints()
                .mapToDouble(each -> widths.computeIfAbsent(each, this::measure))
                .sum();
    }

    private double measure(int character) {
        try {
            return font.getStringWidth(Character.toString(character)) / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
