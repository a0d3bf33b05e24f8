package org.eluate.driver;

import java.io.IOException;
import java.nio.file.Path;
import org.eluate.contracts.DriverContract;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Driver;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The contract, for a driver that talks to an emulator over a socat cable. */
abstract class SerialContract<E extends Emulator> extends DriverContract {
    E emulator;

    abstract String id();

    abstract E emulator(Path folder) throws IOException, DeviceException;

    @BeforeEach
    void plugIn(@TempDir Path folder) throws IOException, DeviceException {
        emulator = emulator(folder);
    }

    @AfterEach
    @Override
    protected void unplug() {
        emulator.close();
    }

    @Override
    protected Driver driver() {
        return Eluate.ENGINE.extensions().require(Driver.class, id()).get();
    }

    @Override
    protected String port() {
        return emulator.port();
    }
}
