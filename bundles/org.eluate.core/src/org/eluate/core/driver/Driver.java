package org.eluate.core.driver;

import java.util.List;
import java.util.Set;
import org.eluate.core.settings.Setting;

/**
 * Talks to one kind of device: the extension point {@code org.eluate.core.drivers}. A driver speaks the protocol and
 * nothing more. Timing the valves, averaging, noticing silence, reconnecting and storing are done for it.
 */
public interface Driver {
    /** What a device can be asked for. */
    enum Ability {
        /** It delivers readings. */
        SIGNAL,
        /** It watches the chromatograph's START contact. */
        START,
        /** It switches valves. */
        VALVES
    }

    /** What its devices can do. */
    default Set<Ability> abilities() {
        return Set.of(Ability.SIGNAL);
    }

    /** Its settings, in the order of the form. Their keys start with the driver's id, as all drivers share a form. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    /** Whether the analyst must name a port. */
    default boolean needsPort() {
        return false;
    }

    /** The ports that can be found now. The analyst may type any other. */
    default List<String> ports() {
        return List.of();
    }

    /**
     * Connects, switches every requested valve off, and starts the readings. It is called again after a fault.
     *
     * @throws DeviceException if the device cannot be reached or cannot do what is asked; the port is then closed
     */
    Device open(Request request) throws DeviceException;
}
