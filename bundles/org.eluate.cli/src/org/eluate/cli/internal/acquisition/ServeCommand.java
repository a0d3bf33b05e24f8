package org.eluate.cli.internal.acquisition;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Destination;
import org.eluate.acquisition.Station;
import org.eluate.cli.internal.Command;
import org.eluate.cli.internal.Console;
import org.eluate.cli.internal.Exit;
import org.eluate.cli.internal.Options;
import org.eluate.cli.internal.UsageException;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.project.Project;
import org.eluate.remote.Access;
import org.eluate.remote.RemoteServer;
import org.eluate.runtime.Engine;
import org.eluate.runtime.support.UserPreferences;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code eluate serve}, which runs until it is interrupted. */
public record ServeCommand(Engine engine, Console console) implements Command {
    private static final Setting<String> LISTEN = Setting.text("listen", "Address", "127.0.0.1")
            .help("The address to listen on. Any but loopback lets other computers in, unencrypted.");
    private static final Setting<Integer> HTTP_PORT = Setting.integer("http-port", "HTTP port", 8642)
            .atLeast(0)
            .atMost(65_535)
            .help("The port to listen on; 0 takes a free one.");
    private static final Setting<String> PUBLIC_URL = Setting.text("public-url", "Public URL", "")
            .help("The address under which a proxy offers the page, as in https://gc.example.org/.");
    private static final List<Setting<?>> SETTINGS = List.of(LISTEN, HTTP_PORT, PUBLIC_URL);

    @Override
    public void declare(CommandSpec spec) {
        Options.positional(
                spec, "0", "1", "PROJECT", "The project that takes the runs. A new or empty folder becomes one.");
        Options.settings(spec, SETTINGS);
        Options.single(spec, "--token-file", "FILE", "Take the token from a file, instead of making a new one.");
        new ConditionOptions(engine).declare(spec);
    }

    @Override
    public int run(ParseResult arguments) {
        Settings settings = Options.settings(arguments, SETTINGS);
        Settings conditions = new ConditionOptions(engine).read(arguments);
        InetSocketAddress address = new InetSocketAddress(settings.get(LISTEN), settings.get(HTTP_PORT));
        if (address.isUnresolved()) {
            throw new UsageException("--listen " + settings.get(LISTEN) + " is no address of this computer");
        }
        Optional<Path> tokenFile = Options.path(arguments, "--token-file");
        Access access = new Access(
                address, tokenFile.map(ServeCommand::readToken).orElseGet(Access::newToken), settings.get(PUBLIC_URL));
        Path folder = project(Options.paths(arguments).get(0));
        Filing filing = new Filing(folder, console);
        Consumer<Acquired> mention = run -> console.error(run.name() + ": " + run.summary());
        try (Station station = new Station(engine, mention.andThen(filing::enter));
                RemoteServer server = new RemoteServer(engine, station, folder, conditions, access)) {
            station.recover(Destination.of(folder));
            if (!address.getAddress().isLoopbackAddress()) {
                console.error("other computers can connect, and the token travels unencrypted: see docs/remote.md");
            }
            console.print("Open " + server.url() + "?token=" + (tokenFile.isEmpty() ? access.token() : "TOKEN"));
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    private static String readToken(Path file) {
        try {
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static Path project(Path folder) {
        if (!Project.isProject(folder)) {
            String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
            Project.create(folder, name, UserPreferences.load().analyst()).close();
        }
        return Project.openReadOnly(folder).folder();
    }
}
