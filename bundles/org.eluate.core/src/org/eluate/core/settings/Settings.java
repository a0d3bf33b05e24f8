package org.eluate.core.settings;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eluate.core.InputException;

/** Values of settings, kept as the text that the analyst gave and typed when they are read. Immutable. */
public final class Settings {
    /** Every setting at its default. */
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<String, List<String>> texts;

    private Settings(Map<String, List<String>> texts) {
        this.texts = Collections.unmodifiableMap(texts);
    }

    /** Reads the one-line form {@code name="Peak A" rt=4.2}. */
    public static Settings parsePairs(String line) {
        Settings settings = DEFAULTS;
        for (Map.Entry<String, List<String>> pair : Pairs.parse(line).entrySet()) {
            settings = settings.withTexts(pair.getKey(), pair.getValue());
        }
        return settings;
    }

    /**
     * The value of a setting, or its default.
     *
     * @throws InputException naming the setting, if its text is not allowed
     */
    public <@NonNull T> T get(Setting<T> setting) {
        return setting.parse(texts(setting.key()));
    }

    /** Whether a value was given, as opposed to left at its default. */
    public boolean has(Setting<?> setting) {
        return texts.containsKey(setting.key());
    }

    /** The keys that were given, in the order given. */
    public Set<String> keys() {
        return texts.keySet();
    }

    /** The texts given for a key; empty if none. */
    public List<String> texts(String key) {
        return texts.getOrDefault(key, List.of());
    }

    /** These settings with one value replaced. */
    public <@NonNull T> Settings with(Setting<T> setting, T value) {
        return withTexts(setting.key(), textsOf(value));
    }

    /** These settings with one key's texts replaced. Blank texts are dropped; none at all restores the default. */
    public Settings withTexts(String key, List<String> newTexts) {
        List<String> lines = newTexts.stream()
                .map(text -> text.replaceAll("\\R", " ").strip())
                .filter(text -> !text.isEmpty())
                .toList();
        Map<String, List<String>> changed = new LinkedHashMap<>(texts);
        if (lines.isEmpty()) {
            changed.remove(key);
        } else {
            changed.put(key, lines);
        }
        return new Settings(changed);
    }

    /** These settings with every key of the others replaced. */
    public Settings overriddenBy(Settings others) {
        Map<String, List<String>> merged = new LinkedHashMap<>(texts);
        merged.putAll(others.texts);
        return new Settings(merged);
    }

    /** Only the values that belong to some declarations. */
    public Settings only(Collection<Setting<?>> declared) {
        Map<String, List<String>> kept = new LinkedHashMap<>(texts);
        kept.keySet().retainAll(declared.stream().map(Setting::key).toList());
        return new Settings(kept);
    }

    /**
     * These settings, once every key is found to be declared and every value allowed.
     *
     * @throws InputException naming the first that is not
     */
    public Settings checkedAgainst(Collection<Setting<?>> declared) {
        List<String> known = declared.stream().map(Setting::key).toList();
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw new InputException("'" + key + "' is not one of " + String.join(", ", known));
            }
        }
        declared.forEach(setting -> setting.parse(texts(setting.key())));
        return this;
    }

    private static List<String> textsOf(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .flatMap(item -> textsOf(java.util.Objects.requireNonNull(item)).stream())
                    .toList();
        } else if (value instanceof OptionalDouble optional) {
            return optional.stream().mapToObj(Literals::text).toList();
        } else if (value instanceof Double number) {
            return List.of(Literals.text(number));
        } else if (value instanceof Enum<?> constant) {
            return List.of(Setting.word(constant));
        }
        return List.of(value.toString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && texts.equals(settings.texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    /** The one-line form that {@link #parsePairs(String)} reads. */
    @Override
    public String toString() {
        return Pairs.format(texts);
    }
}
