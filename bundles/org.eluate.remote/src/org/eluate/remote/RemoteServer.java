package org.eluate.remote;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eluate.acquisition.Station;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.remote.internal.Desk;
import org.eluate.remote.internal.Gate;
import org.eluate.remote.internal.Routes;
import org.eluate.remote.internal.Shelf;
import org.eluate.runtime.Engine;

/** Serves the page of one station and one project. */
public final class RemoteServer implements AutoCloseable {
    private static final int THREADS = 16;
    private static final String REQUEST_SECONDS = "sun.net.httpserver.maxReqTime";

    private final HttpServer server;
    private final ExecutorService workers;
    private final Access access;

    /**
     * Starts listening.
     *
     * @param conditions what the form shows at first. Their ports may be chosen beside those that are found.
     * @throws InputException if the address is taken
     */
    public RemoteServer(Engine engine, Station station, Path project, Settings conditions, Access access) {
        this.access = access;
        // Otherwise a client that never finishes its request would keep a thread for ever.
        System.getProperties().putIfAbsent(REQUEST_SECONDS, "10");
        Routes routes =
                new Routes(new Gate(access), new Desk(engine, station, project, conditions), new Shelf(project));
        try {
            server = HttpServer.create(access.address(), 0);
        } catch (IOException e) {
            throw new InputException("cannot listen on " + authority(access.address()) + ": " + e.getMessage())
                    .causedBy(e);
        }
        workers = Executors.newFixedThreadPool(THREADS);
        server.createContext("/", routes::handle);
        server.setExecutor(workers);
        server.start();
    }

    /** The page's address, without the token. */
    public String url() {
        if (!access.publicUrl().isEmpty()) {
            return access.publicUrl().replaceFirst("/*$", "/");
        }
        InetAddress host = access.address().getAddress();
        InetAddress reachable = host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host;
        return "http://" + authority(new InetSocketAddress(reachable, address().getPort())) + "/";
    }

    /** Where it listens. */
    public InetSocketAddress address() {
        return server.getAddress();
    }

    private static String authority(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    /** Stops listening. The station goes on. */
    @Override
    public void close() {
        server.stop(0);
        workers.shutdownNow();
    }
}
