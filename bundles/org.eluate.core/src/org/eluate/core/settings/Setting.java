package org.eluate.core.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;
import org.eluate.core.InputException;

/**
 * The declaration of one typed setting. Its key is the line in a method file and, after {@code --}, the option of a
 * command; the rest is enough to generate a form and a help text. Immutable: each modifier returns a copy.
 *
 * @param <T> the type of its value
 */
public final class Setting<@NonNull T> {
    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    /** How a value is entered. */
    public enum Kind {
        /** Yes or no. */
        FLAG,
        /** A whole number. */
        INTEGER,
        /** A number. */
        NUMBER,
        /** One of {@link Setting#choices()}. */
        CHOICE,
        /** A line of text. */
        TEXT,
        /** Any count of numbers. */
        NUMBERS,
        /** Any count of lines. */
        LINES,
        /** Any count of rows, each with the {@link Setting#fields()}. */
        ROWS;

        /** Whether a setting of this kind may be given more than once. */
        public boolean isRepeated() {
            return this == NUMBERS || this == LINES || this == ROWS;
        }
    }

    private record Shape(Kind kind, List<String> defaults, List<String> choices, List<Setting<?>> fields) {
        static Shape of(Kind kind, String... defaults) {
            return new Shape(kind, List.of(defaults), List.of(), List.of());
        }
    }

    private record Wording(String label, String unit, String help, String group) {}

    private final String key;
    private final Shape shape;
    private final Wording wording;
    private final Limits limits;
    private final Function<List<String>, T> reader;

    private Setting(String key, Shape shape, Wording wording, Limits limits, Function<List<String>, T> reader) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException("a key is lower-case words joined by hyphens, not '" + key + "'");
        }
        this.key = key;
        this.shape = shape;
        this.wording = wording;
        this.limits = limits;
        this.reader = reader;
    }

    private Setting(String key, String label, Shape shape, Function<List<String>, T> reader) {
        this(key, shape, new Wording(label, "", "", ""), Limits.NONE, reader);
    }

    /** Yes or no. */
    public static Setting<Boolean> flag(String key, String label, boolean byDefault) {
        return new Setting<>(key, label, Shape.of(Kind.FLAG, "" + byDefault), texts -> Literals.flag(texts.get(0)));
    }

    /** A whole number. */
    public static Setting<Integer> integer(String key, String label, int byDefault) {
        return new Setting<>(
                key, label, Shape.of(Kind.INTEGER, "" + byDefault), texts -> Literals.integer(texts.get(0)));
    }

    /** A number with a default. */
    public static Setting<Double> number(String key, String label, double byDefault) {
        return new Setting<>(
                key, label, Shape.of(Kind.NUMBER, Literals.text(byDefault)), texts -> Literals.number(texts.get(0)));
    }

    /** A number that must be given, as is usual for a field of a row or of an edit. */
    public static Setting<Double> requiredNumber(String key, String label) {
        return new Setting<>(key, label, Shape.of(Kind.NUMBER), texts -> {
            if (texts.isEmpty()) {
                throw new InputException("a number is needed");
            }
            return Literals.number(texts.get(0));
        });
    }

    /** A number that may be left empty. */
    public static Setting<OptionalDouble> optionalNumber(String key, String label) {
        return new Setting<>(
                key,
                label,
                Shape.of(Kind.NUMBER),
                texts -> texts.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Literals.number(texts.get(0))));
    }

    /** Any count of numbers. */
    public static Setting<List<Double>> numbers(String key, String label, double... byDefault) {
        String[] defaults = Arrays.stream(byDefault).mapToObj(Literals::text).toArray(String[]::new);
        return new Setting<>(
                key,
                label,
                Shape.of(Kind.NUMBERS, defaults),
                texts -> Literals.items(texts).stream().map(Literals::number).toList());
    }

    /** A line of text. */
    public static Setting<String> text(String key, String label, String byDefault) {
        Shape shape = byDefault.isEmpty() ? Shape.of(Kind.TEXT) : Shape.of(Kind.TEXT, byDefault);
        return new Setting<>(key, label, shape, texts -> texts.isEmpty() ? "" : texts.get(0));
    }

    /** Any count of lines of text. */
    public static Setting<List<String>> lines(String key, String label) {
        return new Setting<>(key, label, Shape.of(Kind.LINES), List::copyOf);
    }

    /** One of some words, the first being the default. Letter case is ignored. */
    public static Setting<String> choice(String key, String label, String... choices) {
        List<String> words = List.of(choices);
        Shape shape = new Shape(Kind.CHOICE, List.of(choices[0]), words, List.of());
        return new Setting<>(key, label, shape, texts -> words.get(Literals.choice(texts.get(0), words)));
    }

    /** One constant of an enum, written as its {@code toString()} if it has its own, else as {@code lower-case}. */
    public static <E extends Enum<E>> Setting<E> choice(String key, String label, E byDefault) {
        List<E> constants = List.copyOf(java.util.EnumSet.allOf(byDefault.getDeclaringClass()));
        List<String> words = constants.stream().map(Setting::word).toList();
        Shape shape = new Shape(Kind.CHOICE, List.of(word(byDefault)), words, List.of());
        return new Setting<>(key, label, shape, texts -> constants.get(Literals.choice(texts.get(0), words)));
    }

    /** Any count of rows, each written as {@code name="Peak A" rt=4.2} and shown as a grid. */
    public static Setting<List<Settings>> rows(String key, String label, Setting<?>... fields) {
        Shape shape = new Shape(Kind.ROWS, List.of(), List.of(), List.of(fields));
        return new Setting<>(
                key,
                label,
                shape,
                texts -> texts.stream()
                        .map(text -> Settings.parsePairs(text).checkedAgainst(shape.fields()))
                        .toList());
    }

    static String word(Enum<?> constant) {
        String own = constant.toString();
        return own.equals(constant.name()) ? own.toLowerCase(Locale.ROOT).replace('_', '-') : own;
    }

    /** With the unit of its numbers. */
    public Setting<T> unit(String unit) {
        return with(new Wording(label(), unit, help(), group()), limits);
    }

    /** With a sentence of help. */
    public Setting<T> help(String sentence) {
        return with(new Wording(label(), unit(), sentence, group()), limits);
    }

    /** Under a heading of the form. */
    public Setting<T> in(String group) {
        return with(new Wording(label(), unit(), help(), group), limits);
    }

    /** Refusing numbers under a limit. */
    public Setting<T> atLeast(double least) {
        return with(wording, new Limits(least, true, limits.high(), limits.highAllowed()));
    }

    /** Refusing numbers up to and including a limit. */
    public Setting<T> above(double limit) {
        return with(wording, new Limits(limit, false, limits.high(), limits.highAllowed()));
    }

    /** Refusing numbers over a limit. */
    public Setting<T> atMost(double most) {
        return with(wording, new Limits(limits.low(), limits.lowAllowed(), most, true));
    }

    /** Refusing numbers from a limit upwards. */
    public Setting<T> below(double limit) {
        return with(wording, new Limits(limits.low(), limits.lowAllowed(), limit, false));
    }

    private Setting<T> with(Wording newWording, Limits newLimits) {
        return new Setting<>(key, shape, newWording, newLimits, reader);
    }

    /** The stable name. */
    public String key() {
        return key;
    }

    /** The name for people. */
    public String label() {
        return wording.label();
    }

    /** The unit, or an empty string. */
    public String unit() {
        return wording.unit();
    }

    /** The help, or an empty string. */
    public String help() {
        return wording.help();
    }

    /** The heading of the form under which it stands, or an empty string. */
    public String group() {
        return wording.group();
    }

    /** How a value is entered. */
    public Kind kind() {
        return shape.kind();
    }

    /** The default as text; empty if there is none. */
    public List<String> defaults() {
        return shape.defaults();
    }

    /** The words of a choice. */
    public List<String> choices() {
        return shape.choices();
    }

    /** The fields of each row. */
    public List<Setting<?>> fields() {
        return shape.fields();
    }

    /** The limits in words, such as {@code above 0 and at most 100}; empty if there are none. */
    public String limits() {
        return limits.toString();
    }

    /**
     * The value that these texts stand for; for no text, the default.
     *
     * @throws InputException naming the setting, if they are not allowed
     */
    public T parse(List<String> texts) {
        List<String> given = texts.isEmpty() ? defaults() : texts;
        try {
            if (given.size() > 1 && !kind().isRepeated()) {
                throw new InputException("it is given " + given.size() + " times");
            }
            T value = reader.apply(given);
            if (kind() == Kind.INTEGER || kind() == Kind.NUMBER || kind() == Kind.NUMBERS) {
                Literals.items(given).forEach(text -> limits.check(Literals.number(text)));
            }
            return value;
        } catch (InputException e) {
            throw new InputException("setting '" + key + "': " + e.getMessage()).causedBy(e);
        }
    }

    @Override
    public String toString() {
        return key;
    }
}
