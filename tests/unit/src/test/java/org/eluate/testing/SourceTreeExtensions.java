package org.eluate.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.driver.Driver;
import org.eluate.core.format.Format;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.signal.PeakDetector;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The extensions that the bundles' {@code plugin.xml} files declare, without OSGi. */
final class SourceTreeExtensions implements Extensions {
    private static final Map<Class<?>, String> ELEMENTS = Map.of(
            Analysis.class, "analysis",
            Driver.class, "driver",
            Format.class, "format",
            PeakDetector.class, "peakDetector",
            ReportFormat.class, "report");

    private final Map<Class<?>, List<?>> known = new ConcurrentHashMap<>();

    private record Declared<T>(Class<T> type, String bundle, Map<String, String> attributes) implements Extension<T> {
        @Override
        public String attribute(String name) {
            return attributes.getOrDefault(name, "");
        }

        @Override
        public T get() {
            try {
                return type.cast(
                        Class.forName(attribute("class")).getConstructor().newInstance());
            } catch (ReflectiveOperationException e) {
                throw new InputException(id() + " cannot be loaded: " + e).causedBy(e);
            }
        }
    }

    @Override
    @SuppressWarnings("unchecked") // each list is filed under the type of its elements
    public <T> List<Extension<T>> all(Class<T> point) {
        return (List<Extension<T>>) known.computeIfAbsent(point, SourceTreeExtensions::scan);
    }

    private static <T> List<Extension<T>> scan(Class<T> point) {
        List<Extension<T>> found = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(Fixtures.ROOT.resolve("bundles"))) {
            for (Path file : bundles.map(bundle -> bundle.resolve("plugin.xml"))
                    .filter(Files::exists)
                    .toList()) {
                NodeList elements = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getElementsByTagName(ELEMENTS.get(point));
                for (int i = 0; i < elements.getLength(); i++) {
                    Element element = (Element) elements.item(i);
                    if (((Element) element.getParentNode())
                            .getAttribute("point")
                            .startsWith("org.eluate.core.")) {
                        found.add(new Declared<>(
                                point, file.getParent().getFileName().toString(), attributes(element)));
                    }
                }
            }
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        found.sort(Comparator.comparing(Extension::id));
        return found;
    }

    private static Map<String, String> attributes(Element element) {
        Map<String, String> attributes = new ConcurrentHashMap<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            attributes.put(
                    element.getAttributes().item(i).getNodeName(),
                    element.getAttributes().item(i).getNodeValue());
        }
        return attributes;
    }
}
