package org.eluate.remote;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.eluate.acquisition.Station;
import org.eluate.core.settings.Settings;
import org.eluate.project.Project;
import org.eluate.testing.Eluate;

/** A project and its station, served on a free port of the loopback address. */
final class Served implements AutoCloseable {
    final String token = Access.newToken();
    final Station station = new Station(Eluate.ENGINE, run -> {});
    final Path project;
    final RemoteServer server;

    Served(Path folder, String publicUrl) {
        project = folder.resolve("project");
        Project.create(project, "GC×GC <1>", "analyst").close();
        Access access = new Access(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), token, publicUrl);
        server = new RemoteServer(Eluate.ENGINE, station, project, Settings.DEFAULTS, access);
    }

    @Override
    public void close() {
        server.close();
        station.close();
    }
}
