package org.eluate.driver;

import org.eluate.contracts.DriverContract;
import org.eluate.core.driver.Driver;
import org.eluate.core.settings.Settings;
import org.eluate.testing.Eluate;

class SimulatorDriverTest extends DriverContract {
    @Override
    protected Driver driver() {
        return Eluate.ENGINE.extensions().require(Driver.class, "simulator").get();
    }

    @Override
    protected String port() {
        return "";
    }

    @Override
    protected Settings settings() {
        return Settings.parsePairs("simulator-noise=0.001 simulator-start-delay=0.4");
    }

    @Override
    protected double input() {
        return 5;
    }

    @Override
    protected void closeStart() {
        // Its own autosampler does.
    }
}
