package org.eluate.analysis.uncertainty;

import java.util.List;
import java.util.Map;
import org.eluate.core.settings.Settings;

/**
 * Attached to a result: the rows that it was calculated from, whether they stand in a file or in a setting. A view
 * changes a file's row by putting a row of the same name into the setting.
 *
 * @param bySetting by the key of the setting that takes such rows
 */
public record Entries(Map<String, List<Settings>> bySetting) {
    public Entries {
        bySetting = Map.copyOf(bySetting);
    }

    /** The rows of one setting; empty if there are none. */
    public List<Settings> of(String settingKey) {
        return bySetting.getOrDefault(settingKey, List.of());
    }
}
