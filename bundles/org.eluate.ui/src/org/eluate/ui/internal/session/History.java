package org.eluate.ui.internal.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The steps that can be undone and redone. */
final class History {
    private static final int MOST_STEPS = 500;
    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();

    private record Step(String label, Batch batch) {}

    void record(String label, Batch before) {
        past.push(new Step(label, before));
        future.clear();
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
    }

    Batch undo(Batch now) {
        return move(past, future, now);
    }

    Batch redo(Batch now) {
        return move(future, past, now);
    }

    Optional<String> undoLabel() {
        return past.stream().findFirst().map(Step::label);
    }

    Optional<String> redoLabel() {
        return future.stream().findFirst().map(Step::label);
    }

    void clear() {
        past.clear();
        future.clear();
    }

    private static Batch move(Deque<Step> from, Deque<Step> to, Batch now) {
        if (from.isEmpty()) {
            return now;
        }
        Step step = from.pop();
        to.push(new Step(step.label(), now));
        return step.batch();
    }
}
