package org.eluate.runtime.internal.plugins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eluate.dropins.DropIns;
import org.eluate.runtime.Plugins.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The declarations in the registry of a running Equinox. */
final class Resolved implements Declarations {
    @Override
    public String version() {
        Version version = FrameworkUtil.getBundle(Resolved.class).getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }

    @Override
    public List<Element> elements() {
        List<Element> elements = new ArrayList<>();
        for (String point : Registry.POINTS.keySet()) {
            for (IConfigurationElement element :
                    RegistryFactory.getRegistry().getConfigurationElementsFor("org.eluate.core", point)) {
                elements.add(of(point, element));
            }
        }
        return elements;
    }

    private static Element of(String point, IConfigurationElement element) {
        Map<String, String> attributes = new HashMap<>();
        for (String name : element.getAttributeNames()) {
            attributes.put(name, Objects.toString(element.getAttribute(name), ""));
        }
        Bundle bundle = ContributorFactoryOSGi.resolve(element.getContributor());
        return new Element(
                point,
                element.getContributor().getName(),
                bundle.getVersion().toString(),
                bundle.getLocation().startsWith("dropin:"),
                attributes,
                () -> element.createExecutableExtension("class"));
    }

    @Override
    public List<Status> refused() {
        return DropIns.rejected().stream()
                .map(jar -> new Status("", "", "", jar.jar().toString(), "", jar.reason()))
                .toList();
    }
}
