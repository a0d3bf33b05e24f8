package org.eluate.runtime.internal.plugins;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.runtime.Plugins.Status;
import org.eluate.runtime.internal.plugins.Declarations.Element;

/** One element of a {@code plugin.xml}, whose class is loaded when it is first wanted. */
final class Declared<T> implements Extension<T> {
    private final Class<T> type;
    private final Element element;
    private @Nullable T instance;

    Declared(Class<T> type, Element element) {
        this.type = type;
        this.element = element;
    }

    @Override
    public String attribute(String name) {
        return element.attributes().getOrDefault(name, "");
    }

    @Override
    public String bundle() {
        return element.bundle();
    }

    @Override
    public synchronized T get() {
        @Nullable T known = instance;
        if (known != null) {
            return known;
        }
        try {
            T created = Objects.requireNonNull(type.cast(element.factory().call()));
            instance = created;
            return created;
        } catch (Exception | LinkageError e) {
            Throwable root = e;
            for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
                root = cause;
            }
            throw new InputException("the plug-in '" + id() + "' of " + bundle() + " cannot be loaded: " + root)
                    .causedBy(e);
        }
    }

    Status status(String problem) {
        return new Status(element.point(), id(), name(), bundle(), element.version(), problem);
    }
}
