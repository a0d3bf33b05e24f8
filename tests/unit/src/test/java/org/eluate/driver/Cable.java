package org.eluate.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eluate.testing.Await;

/** Two pseudo-terminals that socat joins like a null-modem cable. */
public final class Cable implements AutoCloseable {
    private final Path host;
    private final Path device;
    private final Process socat;

    public Cable(Path folder, String name) throws IOException {
        host = folder.resolve(name + "-host");
        device = folder.resolve(name + "-device");
        socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + host, "pty,raw,echo=0,link=" + device).start();
        Await.until("socat is ready", () -> Files.exists(host) && Files.exists(device));
    }

    public String hostPort() {
        return host.toString();
    }

    public String devicePort() {
        return device.toString();
    }

    @Override
    public void close() {
        socat.destroy();
        socat.onExit().join();
    }
}
