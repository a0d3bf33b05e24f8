package org.eluate.core.driver;

import java.util.Optional;

/** An open connection. One thread reads and closes it, while another may set its valves. */
public interface Device extends AutoCloseable {
    /** What it delivers; empty if the request asked for no signal. */
    Optional<Readings> readings();

    /**
     * Waits briefly, and hands over what has arrived, which may be nothing. Returns within about a second.
     *
     * @throws DeviceException if only connecting again can help; what was handed over before still counts
     */
    void read(Sink sink) throws DeviceException;

    /**
     * Switches the valves at once.
     *
     * @param on one bit for each valve, the lowest for valve 1
     */
    default void setValves(int on) throws DeviceException {
        throw new DeviceException(Status.Reason.CONFIGURATION, "this device switches no valves");
    }

    /** Stops the readings and frees the port. It never throws, and may be called twice. */
    @Override
    void close();
}
