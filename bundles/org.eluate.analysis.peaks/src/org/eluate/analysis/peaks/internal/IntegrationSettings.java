package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.core.Extensions;
import org.eluate.core.settings.Setting;

public final class IntegrationSettings {
    static final Setting<String> DETECTOR = Setting.text("detector", "Detector", "derivative");

    private IntegrationSettings() {}

    public static List<Setting<?>> all(Extensions installed) {
        return new ArrayList<>(List.of(DETECTOR));
    }
}
