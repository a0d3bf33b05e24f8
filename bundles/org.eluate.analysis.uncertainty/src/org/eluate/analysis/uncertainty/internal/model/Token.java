package org.eluate.analysis.uncertainty.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.analysis.uncertainty.ModelMistake;
import org.eluate.core.InputException;

/** A word of an equation, and where it stands. */
record Token(Kind kind, String text, int line, int start, int end) {
    enum Kind {
        NUMBER,
        NAME,
        UNIT,
        SYMBOL,
        END
    }

    static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_.₀-₉]*+");

    // The groups are in the order of the kinds.
    private static final Pattern WORD = Pattern.compile("((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)"
            + "|(" + PLAIN_NAME + "|\"(?:[^\"]++|\"\")++\")"
            + "|(\\[[^\\]]*+\\])"
            + "|(\\*\\*|[-+*/^(),;=²³×·÷−–])");
    private static final Map<String, String> TYPESET =
            Map.of("**", "^", "×", "*", "·", "*", "÷", "/", "−", "-", "–", "-", ";", ",");

    /** The words of a line up to any comment, and a last one that marks the end. */
    static List<Token> split(String text, int line) {
        List<Token> tokens = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        int at = 0;
        while (at < text.length() && text.charAt(at) != '#') {
            char first = text.charAt(at);
            if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
                at++;
            } else if (word.region(at, text.length()).lookingAt()) {
                tokens.add(of(word, line));
                at = word.end();
            } else {
                String character = Character.toString(text.codePointAt(at));
                String problem = first == '"' || first == '[' ? "is never closed" : "has no meaning in an equation";
                throw new ModelMistake(line, at, "'" + character + "' " + problem).failure();
            }
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end;
        tokens.add(new Token(Kind.END, "", line, end, end));
        return tokens;
    }

    private static Token of(Matcher word, int line) {
        int group = 1;
        while (word.start(group) < 0) {
            group++;
        }
        Kind kind = Kind.values()[group - 1];
        String text = word.group();
        if (kind == Kind.UNIT || text.startsWith("\"")) {
            text = text.substring(1, text.length() - 1).replace("\"\"", "\"").strip();
        } else if (kind == Kind.SYMBOL) {
            text = TYPESET.getOrDefault(text, text);
        }
        return new Token(kind, text, line, word.start(), word.end());
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    InputException problem(String problem) {
        return new ModelMistake(line, start, problem).failure();
    }
}
