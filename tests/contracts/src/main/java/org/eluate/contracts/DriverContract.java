package org.eluate.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Driver;
import org.eluate.core.driver.Driver.Ability;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Status;
import org.eluate.core.settings.Settings;
import org.junit.jupiter.api.Test;

/**
 * What every driver must do. Extend it, and give each test a device or an emulator whose input is steady. Override the
 * hooks for whatever else the driver can do.
 */
public abstract class DriverContract {
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    /** The driver. */
    protected abstract Driver driver();

    /** The port of the device, or an empty string. */
    protected abstract String port();

    /** The steady input, in the driver's unit, to within 1 %. */
    protected abstract double input();

    /** The driver's settings. */
    protected Settings settings() {
        return Settings.DEFAULTS;
    }

    /** Takes the port away, as pulling the cable does. Needed if the driver has a port. */
    protected void unplug() throws Exception {
        fail("a driver with a port needs unplug()");
    }

    /** Closes the START contact. Needed if the driver has that ability. */
    protected void closeStart() throws Exception {
        fail("a driver with START needs closeStart()");
    }

    /** The valves that are on at the device, a bit each; empty if that cannot be seen. */
    protected OptionalInt valvesAtDevice() {
        return OptionalInt.empty();
    }

    /** Opens the device with some more settings, given as {@code key=value}. */
    protected final Device open(String more, double rateHz, boolean start, int valves) throws DeviceException {
        Settings all = settings().overriddenBy(Settings.parsePairs(more));
        return driver().open(new Request(port(), all, rateHz, start, valves, new Request.Plan(60, 1, 1)));
    }

    private boolean can(Ability ability) {
        return driver().abilities().contains(ability);
    }

    private Device openForAll() throws DeviceException {
        return open("", can(Ability.SIGNAL) ? 20 : 0, can(Ability.START), can(Ability.VALVES) ? 1 : 0);
    }

    @Test
    void itDoesWhatItClaimsAndCanConnectAgain() throws Exception {
        Settings.DEFAULTS.checkedAgainst(driver().settings());
        Device first = openForAll();
        try (first) {
            assertEquals(can(Ability.SIGNAL), first.readings().isPresent());
            Tape tape = new Tape();
            if (can(Ability.SIGNAL)) {
                assertSteady(first, tape);
            }
            if (can(Ability.START)) {
                closeStart();
                tape.readUntil(first, read -> !read.starts().isEmpty());
            }
            if (can(Ability.VALVES)) {
                first.setValves(1);
                awaitValves(1);
            }
        }
        first.close();
        try (Device second = openForAll()) {
            assertEquals(first.readings(), second.readings());
            awaitValves(0);
        }
    }

    private void assertSteady(Device device, Tape tape) throws DeviceException {
        long begun = System.nanoTime();
        double rateHz = device.readings().orElseThrow().rateHz();
        tape.readUntil(device, read -> read.measured().size() >= rateHz / 4);
        tape.measured().forEach(value -> assertEquals(input(), value, Math.abs(input()) / 100));
        double seconds = (System.nanoTime() - begun) / 1e9;
        assertTrue(tape.values().size() <= rateHz * (seconds + 1), "there are more readings than the rate allows");
    }

    private void awaitValves(int expected) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (valvesAtDevice().orElse(expected) != expected) {
            assertTrue(
                    System.nanoTime() - deadline < 0, () -> "the valves are " + valvesAtDevice() + ", not " + expected);
            LockSupport.parkNanos(10_000_000);
        }
    }

    @Test
    void aPulledCableIsReportedAndNothingIsInvented() throws Exception {
        if (!driver().needsPort()) {
            return;
        }
        try (Device device = openForAll()) {
            unplug();
            Tape tape = new Tape();
            DeviceException fault = assertThrows(DeviceException.class, () -> {
                if (!can(Ability.SIGNAL)) {
                    device.setValves(1);
                }
                tape.readUntil(device, never -> false);
            });
            assertEquals(Status.Reason.DISCONNECTED, fault.status().reason());
            tape.measured().forEach(value -> assertEquals(input(), value, Math.abs(input()) / 100));
        }
        Status absent = assertThrows(DeviceException.class, this::openForAll).status();
        assertEquals(Status.Reason.DISCONNECTED, absent.reason());
        assertTrue(absent.detail().contains(port()), absent.detail());
    }
}
