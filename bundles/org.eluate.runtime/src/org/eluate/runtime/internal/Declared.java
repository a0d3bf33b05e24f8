package org.eluate.runtime.internal;

import java.util.Objects;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.jdt.annotation.Nullable;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.runtime.Plugins.Status;

/** One element of a {@code plugin.xml}, whose class is loaded when it is first wanted. */
final class Declared<T> implements Extension<T> {
    private final String point;
    private final Class<T> type;
    private final IConfigurationElement element;
    private @Nullable T instance;

    Declared(String point, Class<T> type, IConfigurationElement element) {
        this.point = point;
        this.type = type;
        this.element = element;
    }

    @Override
    public String attribute(String name) {
        return Objects.toString(element.getAttribute(name), "");
    }

    @Override
    public String bundle() {
        return element.getContributor().getName();
    }

    @Override
    public synchronized T get() {
        @Nullable T known = instance;
        if (known != null) {
            return known;
        }
        try {
            T created = Objects.requireNonNull(type.cast(element.createExecutableExtension("class")));
            instance = created;
            return created;
        } catch (CoreException | ClassCastException | LinkageError e) {
            Throwable root = e;
            for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
                root = cause;
            }
            throw new InputException("the plug-in '" + id() + "' of " + bundle() + " cannot be loaded: " + root)
                    .causedBy(e);
        }
    }

    boolean isDropIn() {
        return ContributorFactoryOSGi.resolve(element.getContributor())
                .getLocation()
                .startsWith("dropin:");
    }

    Status status(String problem) {
        String version = ContributorFactoryOSGi.resolve(element.getContributor())
                .getVersion()
                .toString();
        return new Status(point, id(), name(), bundle(), version, problem);
    }
}
