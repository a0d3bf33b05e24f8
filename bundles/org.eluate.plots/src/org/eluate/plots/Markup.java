package org.eluate.plots;

/** Keeps text as text in SVG and HTML. */
public final class Markup {
    private Markup() {}

    /** The text, safe within an element or a quoted attribute. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (char each : text.toCharArray()) {
            switch (each) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.append(each < ' ' && each != '\n' ? ' ' : each);
            }
        }
        return safe.toString();
    }
}
