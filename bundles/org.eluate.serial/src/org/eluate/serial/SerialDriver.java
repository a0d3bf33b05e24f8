package org.eluate.serial;

import java.util.List;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Driver;
import org.eluate.core.driver.Request;

/** A driver for a device on a serial port. It is given the open line, which is closed for it if connecting fails. */
public abstract class SerialDriver implements Driver {
    /** For drivers to extend. */
    protected SerialDriver() {}

    /** How to set up the port. */
    protected abstract Framing framing(Request request);

    /** Does what {@link Driver#open(Request)} promises. The device closes the line when it is closed. */
    protected abstract Device connect(SerialLine line, Request request) throws DeviceException;

    @Override
    public final boolean needsPort() {
        return true;
    }

    @Override
    public final List<String> ports() {
        return SerialLine.ports();
    }

    @Override
    public final Device open(Request request) throws DeviceException {
        SerialLine line = SerialLine.open(request.port(), framing(request));
        try {
            return connect(line, request);
        } catch (DeviceException | RuntimeException e) {
            line.close();
            throw e;
        }
    }
}
