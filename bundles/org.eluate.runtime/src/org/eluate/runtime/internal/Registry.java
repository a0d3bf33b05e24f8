package org.eluate.runtime.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.driver.Driver;
import org.eluate.core.format.Format;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.signal.PeakDetector;
import org.eluate.dropins.DropIns;
import org.eluate.runtime.Plugins.Status;

/** The five extension points, read from Equinox's registry. */
public final class Registry implements Extensions {
    private final Map<Class<?>, List<Declared<?>>> byPoint = new LinkedHashMap<>();
    private final List<Status> problems = new ArrayList<>();

    public Registry() {
        DropIns.rejected()
                .forEach(jar -> problems.add(new Status("", "", "", jar.jar().toString(), "", jar.reason())));
        collect("analyses", Analysis.class);
        collect("drivers", Driver.class);
        collect("formats", Format.class);
        collect("peakDetectors", PeakDetector.class);
        collect("reports", ReportFormat.class);
    }

    private <T> void collect(String point, Class<T> type) {
        List<Declared<T>> declared = new ArrayList<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.eluate.core", point)) {
            declared.add(new Declared<>(point, type, element));
        }
        // Built-in plug-ins come first, so that a drop-in cannot take an id from one unnoticed.
        declared.sort(
                Comparator.comparing((Declared<T> each) -> each.isDropIn()).thenComparing(Declared::bundle));
        Map<String, Declared<?>> byId = new TreeMap<>();
        Map<String, String> owners = new HashMap<>();
        for (Declared<T> each : declared) {
            String owner = owners.putIfAbsent(each.id(), each.bundle());
            if (!each.id().matches("[a-z][a-z0-9]*([.-][a-z0-9]+)*")) {
                problems.add(each.status("its id must be lower-case words joined by hyphens"));
            } else if (owner != null) {
                problems.add(each.status("it is a duplicate: " + owner + " has this id already"));
            } else {
                byId.put(each.id(), each);
            }
        }
        byPoint.put(type, List.copyOf(byId.values()));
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
