package org.eluate.contracts;

import java.util.List;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.runtime.Engine;

/** Makes an engine on the plain class path, with no OSGi, from plug-ins given by hand. */
public record Bench(List<Extension<?>> plugins) implements Extensions {
    private record Given<T>(String id, T get) implements Extension<T> {
        @Override
        public String attribute(String name) {
            return name.equals("id") || name.equals("name") ? id : "";
        }

        @Override
        public String bundle() {
            return get.getClass().getPackageName();
        }
    }

    /** An analysis, format, peak detector, driver or report format under an id. */
    public static Extension<?> plugin(String id, Object instance) {
        return new Given<>(id, instance);
    }

    /** An engine that has only these plug-ins. */
    public static Engine engine(Extension<?>... plugins) {
        return new Engine(new Bench(List.of(plugins)), "0.0.0");
    }

    @Override
    public <T> List<Extension<T>> all(Class<T> point) {
        return plugins.stream()
                .filter(each -> point.isInstance(each.get()))
                .<Extension<T>>map(each -> new Given<>(each.id(), point.cast(each.get())))
                .toList();
    }
}
