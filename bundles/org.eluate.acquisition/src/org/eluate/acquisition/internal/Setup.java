package org.eluate.acquisition.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eluate.acquisition.Conditions;
import org.eluate.acquisition.Conditions.Trigger;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.driver.Driver;
import org.eluate.core.driver.Driver.Ability;
import org.eluate.core.driver.Request;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** Conditions that have been checked, and what they ask of each device. */
public record Setup(
        Settings conditions, Assignment detector, Optional<Assignment> second, Optional<ValveProgramme> programme) {
    static final int MOST_POINTS = 36_000_000;

    private static final int MOST_MODULATIONS = 100_000;
    private static final double FASTEST_HZ = 1_000_000;

    record Assignment(Extension<Driver> driver, Request request) {}

    public static Setup of(Extensions installed, Settings given) {
        Extension<Driver> first = installed.require(Driver.class, given.get(Conditions.DRIVER));
        Optional<Extension<Driver>> other = Optional.of(given.get(Conditions.VALVE_DRIVER))
                .filter(id -> !id.equals(Conditions.SAME_DEVICE))
                .map(id -> installed.require(Driver.class, id));
        List<Setting<?>> relevant = Conditions.relevant(installed, given);
        Settings conditions = given.only(relevant).checkedAgainst(relevant);
        Optional<ValveProgramme> programme = ValveProgramme.of(conditions);
        Request.Plan plan = new Request.Plan(
                conditions.get(RunSettings.MINUTES) * 60,
                programme.map(ValveProgramme::periodSeconds).orElse(0.0),
                conditions.get(RunSettings.GAIN));
        checkSize(conditions, plan);

        Trigger trigger = conditions.get(Conditions.TRIGGER);
        boolean contact = trigger == Trigger.START || trigger == Trigger.VALVE_START;
        boolean onSecond = trigger == Trigger.VALVE_START
                || other.isPresent() && !first.get().abilities().contains(Ability.START);
        if (onSecond && other.isEmpty()) {
            throw new InputException("the trigger valve-start needs a second device; name the valves' driver");
        }
        int valves = programme.map(ValveProgramme::valveCount).orElse(0);
        double readingHz = conditions.get(RunSettings.RATE) * conditions.get(RunSettings.AVERAGE);
        String port = conditions.get(Conditions.PORT);
        String otherPort = conditions.get(Conditions.VALVE_PORT);
        if (!port.isEmpty() && port.equals(otherPort)) {
            throw new InputException("both devices are on " + port + "; for one device, the valves' driver is 'same'");
        }
        Request ofFirst =
                new Request(port, conditions, readingHz, contact && !onSecond, other.isEmpty() ? valves : 0, plan);
        Request ofOther = new Request(otherPort, conditions, 0, contact && onSecond, valves, plan);
        return new Setup(
                conditions,
                assign(first, ofFirst),
                other.filter(driver -> ofOther.start() || valves > 0).map(driver -> assign(driver, ofOther)),
                programme);
    }

    private static void checkSize(Settings conditions, Request.Plan plan) {
        double rate = conditions.get(RunSettings.RATE);
        long points = Math.round(plan.seconds() * rate);
        if (points < 2 || points > MOST_POINTS) {
            throw new InputException("a run has 2 to 36 million points; this duration and rate give " + points);
        } else if (rate * conditions.get(RunSettings.AVERAGE) > FASTEST_HZ) {
            throw new InputException("the rate times the readings a point must not exceed a million a second");
        } else if (plan.periodSeconds() > 0 && plan.seconds() / plan.periodSeconds() > MOST_MODULATIONS) {
            throw new InputException("a run has at most 100,000 modulations");
        }
    }

    private static Assignment assign(Extension<Driver> driver, Request request) {
        Set<Ability> abilities = driver.get().abilities();
        String name = "the driver '" + driver.id() + "' ";
        if (request.wantsSignal() && !abilities.contains(Ability.SIGNAL)) {
            throw new InputException(name + "delivers no signal");
        } else if (request.valves() > 0 && !abilities.contains(Ability.VALVES)) {
            throw new InputException(name + "switches no valves; name another driver for them");
        } else if (request.start() && !abilities.contains(Ability.START)) {
            throw new InputException(name + "has no START input; add a second device, or choose another trigger");
        } else if (request.port().isEmpty() && driver.get().needsPort()) {
            List<String> found = Drivers.ports(driver);
            throw new InputException(name + "needs a port; "
                    + (found.isEmpty() ? "none is found, but any can be named" : "found: " + String.join(", ", found)));
        }
        return new Assignment(driver, request);
    }

    int injections() {
        return Math.max(
                conditions.get(RunSettings.INJECTIONS),
                conditions.get(RunSettings.SAMPLES).size());
    }

    /** The name of the sample of an injection, counted from 1; empty if it has none. */
    String sample(int injection) {
        List<String> names = conditions.get(RunSettings.SAMPLES);
        return injection <= names.size() ? names.get(injection - 1) : "";
    }

    Request.Plan plan() {
        return detector.request().plan();
    }
}
