package org.eluate.core.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNull;
import org.eluate.core.plot.Plot;

/** What an analysis found: its parts in reading order, and its warnings. Immutable. */
public final class Result {
    private final String title;
    private final List<Part> parts;
    private final List<String> warnings;
    private final List<Object> attachments;

    private Result(Builder builder) {
        title = builder.title;
        parts = List.copyOf(builder.parts);
        warnings = List.copyOf(builder.warnings);
        attachments = List.copyOf(builder.attachments);
    }

    /** Starts a result. */
    public static Builder builder(String title) {
        return new Builder(title);
    }

    /** Starts a result with everything that this one has. */
    public Builder toBuilder() {
        Builder builder = new Builder(title).addAll(parts).warnAll(warnings);
        builder.attachments.addAll(attachments);
        return builder;
    }

    /** The title of its report. */
    public String title() {
        return title;
    }

    /** Every part, in reading order. */
    public List<Part> parts() {
        return parts;
    }

    /** The parts of one kind, in reading order. */
    public <P extends Part> List<P> parts(Class<P> kind) {
        return ofKind(parts, kind);
    }

    /** What the analyst must know before trusting the numbers. */
    public List<String> warnings() {
        return warnings;
    }

    /** The value with this key. */
    public Value value(String key) {
        return only(
                parts(Value.class).stream()
                        .filter(each -> each.key().equals(key))
                        .toList(),
                key);
    }

    /** The value with this key at full precision; NaN if it is not a number. */
    public double number(String key) {
        return value(key).cell().number();
    }

    /** The table with this key. */
    public Table table(String key) {
        return only(
                parts(Table.class).stream()
                        .filter(each -> each.key().equals(key))
                        .toList(),
                key);
    }

    /** The check with this key. */
    public Check check(String key) {
        return only(
                parts(Check.class).stream()
                        .filter(each -> each.key().equals(key))
                        .toList(),
                key);
    }

    /** Fail if any check fails, else pass if any passes, else not applicable. */
    public Verdict verdict() {
        List<Verdict> verdicts = parts(Check.class).stream().map(Check::verdict).toList();
        if (verdicts.contains(Verdict.FAIL)) {
            return Verdict.FAIL;
        }
        return verdicts.contains(Verdict.PASS) ? Verdict.PASS : Verdict.NOT_APPLICABLE;
    }

    /** The first object of this type that the analysis attached for its own views. Attachments are never stored. */
    public <@NonNull A> Optional<A> attachment(Class<A> type) {
        return attachments(type).stream().findFirst();
    }

    /** Every attachment of this type, in order. */
    public <@NonNull A> List<A> attachments(Class<A> type) {
        return ofKind(attachments, type);
    }

    private static <@NonNull K> List<K> ofKind(List<?> items, Class<K> kind) {
        List<K> found = new ArrayList<>();
        for (Object item : items) {
            if (kind.isInstance(item)) {
                found.add(java.util.Objects.requireNonNull(kind.cast(item)));
            }
        }
        return List.copyOf(found);
    }

    private <P extends Part> P only(List<P> found, String key) {
        if (found.isEmpty()) {
            throw new NoSuchElementException("'" + title + "' has no " + key);
        }
        return found.get(0);
    }

    /** Collects the parts of a result in reading order. */
    public static final class Builder {
        private final String title;
        private final List<Part> parts = new ArrayList<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private final List<Object> attachments = new ArrayList<>();

        private Builder(String title) {
            this.title = title;
        }

        /** Adds a part. */
        public Builder add(Part part) {
            parts.add(part);
            return this;
        }

        /** Adds parts. */
        public Builder addAll(Collection<? extends Part> more) {
            parts.addAll(more);
            return this;
        }

        /** Starts a section. */
        public Builder heading(String text) {
            return add(new Heading(text, 1, false));
        }

        /** Adds plain text. */
        public Builder paragraph(String text) {
            return add(new Paragraph(text));
        }

        /** Adds a word, a count, a number without unit, or a {@link Quantity}; see {@link Cell#of(Object)}. */
        public Builder value(String key, String label, Object content) {
            String unit = content instanceof Quantity quantity ? quantity.unit() : "";
            return add(new Value(key, label, Cell.of(content), unit, Rounding.DEFAULT));
        }

        /** Adds a number with its unit. */
        public Builder value(String key, String label, double number, String unit) {
            return value(key, label, number, unit, Rounding.DEFAULT);
        }

        /** Adds a number with its unit and its rounding. */
        public Builder value(String key, String label, double number, String unit, Rounding rounding) {
            return add(new Value(key, label, Cell.of(number), unit, rounding));
        }

        /** Adds a warning, unless it is there already. */
        public Builder warn(String sentence) {
            warnings.add(sentence);
            return this;
        }

        /** Adds warnings. */
        public Builder warnAll(Collection<String> sentences) {
            warnings.addAll(sentences);
            return this;
        }

        /** Adds another result's parts with a prefix before their keys, and its warnings after its title. */
        public Builder include(String prefix, Result other) {
            other.parts.forEach(part -> add(part.prefixed(prefix)));
            other.warnings.forEach(warning -> warn(other.title + ": " + warning));
            return this;
        }

        /** Attaches an immutable object for the analysis's own views, which a {@link Plot} or a table cannot carry. */
        public Builder attach(Object attachment) {
            attachments.add(attachment);
            return this;
        }

        /** The finished result. */
        public Result build() {
            return new Result(this);
        }
    }
}
