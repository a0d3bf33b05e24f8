package org.eluate.core.driver;

import java.util.List;
import org.eluate.core.settings.Setting;

/** Talks to one kind of device: the extension point {@code org.eluate.core.drivers}. */
public interface Driver {
    /** Its settings, in the order of the form. */
    default List<Setting<?>> settings() {
        return List.of();
    }
}
