package org.eluate.runtime.internal.plugins;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eluate.runtime.Plugins.Status;
import org.eluate.runtime.internal.plugins.Declarations.Element;

/**
 * Keeps what Equinox resolved in the launcher's cache, so that a command of an installation without drop-ins need not
 * start it again. The launcher loads this class by name.
 */
public final class Remembered implements Consumer<Path> {
    private record Recalled(String version, List<Element> elements, List<Status> refused) implements Declarations {}

    /** Writes the declarations of the running Equinox. */
    @Override
    public void accept(Path file) {
        Declarations resolved = new Resolved();
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            out.writeUTF(resolved.version());
            for (Element element : resolved.elements()) {
                if (!element.dropIn()) {
                    write(element, out);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Element element, DataOutputStream out) throws IOException {
        out.writeUTF(element.point());
        out.writeUTF(element.bundle());
        out.writeUTF(element.version());
        out.writeInt(element.attributes().size());
        for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
            out.writeUTF(attribute.getKey());
            out.writeUTF(attribute.getValue());
        }
    }

    /** The declarations in a file, whose classes are on the class path. */
    static Declarations read(Path file) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            String version = in.readUTF();
            List<Element> elements = new ArrayList<>();
            while (in.available() > 0) {
                elements.add(read(in));
            }
            return new Recalled(version, elements, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException("the cache is damaged; delete " + file.getParent(), e);
        }
    }

    private static Element read(DataInputStream in) throws IOException {
        String point = in.readUTF();
        String bundle = in.readUTF();
        String version = in.readUTF();
        Map<String, String> attributes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            attributes.put(in.readUTF(), in.readUTF());
        }
        return new Element(point, bundle, version, false, attributes, () -> {
            Class<?> type = Class.forName(attributes.getOrDefault("class", ""));
            return Objects.requireNonNull(type.getConstructor().newInstance());
        });
    }
}
