package org.eluate.driver.simulator.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Driver;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Status;
import org.eluate.core.settings.Setting;

/** A chromatograph with an autosampler and a modulator, in real time. */
public final class SimulatorDriver implements Driver {
    enum Technique {
        AUTOMATIC,
        GC,
        HPLC,
        GCXGC
    }

    enum Fault {
        NONE,
        OVERFLOW,
        GARBAGE,
        SILENCE,
        UNPLUGGED
    }

    static final Setting<Technique> TECHNIQUE = Setting.choice("simulator-technique", "Technique", Technique.AUTOMATIC)
            .help("What to simulate. Automatic is GC×GC if there is a valve programme, else GC.");
    static final Setting<Double> NOISE =
            Setting.number("simulator-noise", "Noise", 0.02).atLeast(0).help("The standard deviation of a reading.");
    static final Setting<Integer> SEED = Setting.integer("simulator-seed", "Seed of the noise", 1);
    static final Setting<Double> DELAY = Setting.number("simulator-start-delay", "START after", 3)
            .unit("s")
            .above(0)
            .help("How long the simulated autosampler takes before it closes START.");
    static final Setting<Double> CLOCK_ERROR = Setting.number("simulator-clock-error", "Clock error", 0)
            .unit("%")
            .atLeast(-10)
            .atMost(10)
            .help("How much faster the simulated sample clock runs than it should.");
    static final Setting<Fault> FAULT = Setting.choice("simulator-fault", "Fault", Fault.NONE)
            .help("A fault in the middle of each run, to see what happens then.");

    @Override
    public Set<Ability> abilities() {
        return EnumSet.allOf(Ability.class);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TECHNIQUE, NOISE, SEED, DELAY, CLOCK_ERROR, FAULT);
    }

    @Override
    public Device open(Request request) throws DeviceException {
        Technique technique = request.get(TECHNIQUE);
        if (technique == Technique.AUTOMATIC) {
            technique = request.valves() > 0 ? Technique.GCXGC : Technique.GC;
        } else if (technique == Technique.GCXGC && request.valves() == 0) {
            throw new DeviceException(
                    Status.Reason.CONFIGURATION, "simulated GC×GC needs a period, and the valves on the simulator");
        }
        return new SimulatedDevice(request, new Mixture(technique, request.plan()));
    }
}
