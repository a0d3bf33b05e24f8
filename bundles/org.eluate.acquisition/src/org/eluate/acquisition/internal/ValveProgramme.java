package org.eluate.acquisition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.core.InputException;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;

/** The phases of one period. Steps count the phases from the start of a run, through all its periods. */
record ValveProgramme(List<Phase> phases) {
    private static final int MOST_PHASES = 4;

    /** The valves have a bit each, the lowest for valve 1. */
    record Phase(long nanos, int valves) {}

    static Optional<ValveProgramme> of(Settings conditions) {
        OptionalDouble period = conditions.get(RunSettings.PERIOD);
        List<Double> lengths = conditions.get(RunSettings.PHASES);
        String valves = conditions.get(RunSettings.PHASE_VALVES);
        if (period.isEmpty() && lengths.isEmpty()) {
            if (!valves.isEmpty()) {
                throw new InputException("valves are named, but neither a period nor phases");
            }
            return Optional.empty();
        }
        List<Integer> states = Arrays.stream(
                        valves.replaceAll("\\s*\\+\\s*", "+").split("[,;\\s]+"))
                .filter(word -> !word.isEmpty())
                .map(ValveProgramme::parseValves)
                .toList();
        int count = lengths.isEmpty() ? states.isEmpty() ? 2 : states.size() : lengths.size();
        if (count < 2 || count > MOST_PHASES) {
            throw new InputException("a valve programme has two to four phases, not " + count);
        } else if (!states.isEmpty() && states.size() != count) {
            throw new InputException("there are " + count + " phases, but valves for " + states.size());
        }
        List<Phase> phases = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double ms = lengths.isEmpty() ? period.orElseThrow() * 1000 / count : lengths.get(i);
            phases.add(new Phase(Math.round(ms * 1e6), states.isEmpty() ? 1 << i : states.get(i)));
        }
        return Optional.of(new ValveProgramme(phases).checked(period));
    }

    private ValveProgramme checked(OptionalDouble period) {
        if (phases.stream().map(Phase::valves).distinct().count() < 2) {
            throw new InputException("every phase has the same valves, so nothing would switch");
        } else if (period.isPresent() && Math.abs(periodSeconds() - period.getAsDouble()) > 1e-6) {
            throw new InputException("the phases add up to " + Rounding.DEFAULT.format(periodSeconds() * 1000)
                    + " ms, but the period is " + Rounding.DEFAULT.format(period.getAsDouble() * 1000) + " ms");
        }
        return this;
    }

    private static int parseValves(String word) {
        if (word.matches("(?i)off|0")) {
            return 0;
        } else if (!word.matches("[1-8](\\+[1-8]){0,7}")) {
            throw new InputException("'" + word + "' names no valves: write 1 to 8, joined by +, or off");
        }
        return word.chars().filter(Character::isDigit).reduce(0, (bits, digit) -> bits | 1 << digit - '1');
    }

    int valveCount() {
        int used = phases.stream().mapToInt(Phase::valves).reduce(0, (a, b) -> a | b);
        return Integer.SIZE - Integer.numberOfLeadingZeros(used);
    }

    double periodSeconds() {
        return nanosInto(phases.size()) / 1e9;
    }

    int valvesOf(long step) {
        return phases.get((int) (step % phases.size())).valves();
    }

    /** Computed from the start each time, so that no error adds up. */
    long nanosOf(long step) {
        return step / phases.size() * nanosInto(phases.size()) + nanosInto((int) (step % phases.size()));
    }

    long stepAt(long nanos) {
        long step = Math.max(0, nanos) / nanosInto(phases.size()) * phases.size();
        while (nanosOf(step + 1) <= nanos) {
            step++;
        }
        return step;
    }

    private long nanosInto(int phase) {
        long sum = 0;
        for (int i = 0; i < phase; i++) {
            sum += phases.get(i).nanos();
        }
        return sum;
    }
}
