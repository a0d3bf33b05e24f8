package org.eluate.runtime.internal.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.driver.Driver;
import org.eluate.core.format.Format;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.signal.PeakDetector;
import org.eluate.runtime.Plugins.Status;
import org.eluate.runtime.internal.plugins.Declarations.Element;

/** The five extension points, with what the installed bundles contribute to them. */
public final class Registry implements Extensions {
    static final SortedMap<String, Class<?>> POINTS = new TreeMap<>(Map.of(
            "analyses", Analysis.class,
            "drivers", Driver.class,
            "formats", Format.class,
            "peakDetectors", PeakDetector.class,
            "reports", ReportFormat.class));

    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*([.-][a-z0-9]+)*");

    private final Map<Class<?>, List<Declared<?>>> byPoint = new LinkedHashMap<>();
    private final List<Status> problems;
    private final String version;

    public Registry() {
        String remembered = System.getProperty("eluate.declarations");
        Declarations declarations = remembered == null ? new Resolved() : Remembered.read(Path.of(remembered));
        version = declarations.version();
        problems = new ArrayList<>(declarations.refused());
        List<Element> elements = new ArrayList<>(declarations.elements());
        // Built-in plug-ins come first, so that a drop-in cannot take an id from one unnoticed.
        elements.sort(Comparator.comparing(Element::dropIn).thenComparing(Element::bundle));
        POINTS.forEach((point, type) -> collect(point, type, elements));
    }

    private void collect(String point, Class<?> type, List<Element> elements) {
        Map<String, Declared<?>> byId = new TreeMap<>();
        for (Element element : elements) {
            if (element.point().equals(point)) {
                Declared<?> each = new Declared<>(type, element);
                Declared<?> owner = byId.get(each.id());
                if (!ID.matcher(each.id()).matches()) {
                    problems.add(each.status("its id must be lower-case words joined by hyphens"));
                } else if (owner != null) {
                    problems.add(each.status("it is a duplicate: " + owner.bundle() + " has this id already"));
                } else {
                    byId.put(each.id(), each);
                }
            }
        }
        byPoint.put(type, List.copyOf(byId.values()));
    }

    public String version() {
        return version;
    }

    @Override
    @SuppressWarnings("unchecked") // collect files each list under the type of its elements
    public <T> List<Extension<T>> all(Class<T> point) {
        return (List<Extension<T>>) (List<?>) byPoint.getOrDefault(point, List.of());
    }

    public List<Status> problems() {
        return List.copyOf(problems);
    }

    public List<Status> inspect() {
        List<Status> all = new ArrayList<>();
        for (List<Declared<?>> point : byPoint.values()) {
            for (Declared<?> each : point) {
                try {
                    each.get();
                    all.add(each.status(""));
                } catch (InputException e) {
                    all.add(each.status(e.problem()));
                }
            }
        }
        all.addAll(problems);
        return all;
    }
}
