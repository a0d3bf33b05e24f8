package org.eluate.core.job;

import java.util.List;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/**
 * A kind of manual edit that an analysis understands.
 *
 * @param name the first word of the edit's line
 * @param label what it does, for menus and help
 */
public record EditAction(String name, String label, List<Setting<?>> arguments) {
    public EditAction {
        arguments = List.copyOf(arguments);
    }

    /** An edit of this kind, still without a reason. */
    public Edit with(Settings values) {
        return new Edit(name, values, "");
    }

    /** Whether an edit is of this kind. */
    public boolean matches(Edit edit) {
        return edit.action().equals(name);
    }
}
