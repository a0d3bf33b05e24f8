package org.eluate.acquisition.internal;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.driver.Driver;
import org.eluate.core.driver.Driver.Ability;
import org.eluate.core.settings.Setting;

/** Asks drivers about themselves, so that one that is broken hides no other. It shows its fault when it is used. */
public final class Drivers {
    private Drivers() {}

    public static List<String> ids(Extensions installed, Ability... anyOf) {
        return installed.all(Driver.class).stream()
                .filter(each -> ask(each, driver -> !Collections.disjoint(driver.abilities(), Set.of(anyOf)), true))
                .map(Extension::id)
                .toList();
    }

    public static List<Setting<?>> settings(Extension<Driver> driver) {
        return ask(driver, Driver::settings, List.of());
    }

    public static List<String> ports(Extension<Driver> driver) {
        return ask(driver, Driver::ports, List.of());
    }

    public static boolean needsPort(Extension<Driver> driver) {
        return ask(driver, Driver::needsPort, false);
    }

    private static <T> T ask(Extension<Driver> driver, Function<Driver, T> question, T otherwise) {
        try {
            return question.apply(driver.get());
        } catch (RuntimeException | LinkageError e) {
            return otherwise;
        }
    }
}
