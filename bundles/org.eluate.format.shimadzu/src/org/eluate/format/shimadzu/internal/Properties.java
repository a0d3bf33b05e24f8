package org.eluate.format.shimadzu.internal;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.tables.parsing.DecimalMark;

/** The text of a stream of LabSolutions' tags. It is several XML documents in a row, so tags are searched for. */
record Properties(String text, Charset charset) {
    private static final String HEX_TEXT = "@StoX@";

    static Properties of(ByteBuffer stream, Charset charset) {
        return new Properties(new String(stream.array(), StandardCharsets.ISO_8859_1).replace("\0", ""), charset);
    }

    /** The content of each element with a tag. */
    List<Properties> all(String tag) {
        List<Properties> found = new ArrayList<>();
        Matcher opening = Pattern.compile("<" + tag + "(?: [^<>]{0,200})?>").matcher(text);
        for (int end = 0; end >= 0 && opening.find(end); ) {
            end = text.indexOf("</" + tag + ">", opening.end());
            if (end >= 0) {
                found.add(new Properties(text.substring(opening.end(), end), charset));
            }
        }
        return found;
    }

    /** The text of the first element with a tag, or an empty string. */
    String get(String tag) {
        String value = all(tag).stream().findFirst().map(Properties::text).orElse("");
        if (!value.startsWith(HEX_TEXT)) {
            return value;
        }
        String hex = value.substring(HEX_TEXT.length());
        return hex.length() % 2 == 0 && hex.chars().allMatch(HexFormat::isHexDigit)
                ? new String(HexFormat.of().parseHex(hex), charset)
                : "";
    }

    /** The first element with a tag as a whole number, or 0. */
    long integer(String tag) {
        return (long) DecimalMark.POINT.parse(get(tag));
    }
}
