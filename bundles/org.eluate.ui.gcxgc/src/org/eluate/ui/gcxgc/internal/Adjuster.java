package org.eluate.ui.gcxgc.internal;

import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** What a control needs to change the picture. */
interface Adjuster {
    /** Those that the picture is drawn with. */
    Settings settings();

    /** Draws with other settings, without a change to the job. */
    void preview(Settings changed);

    /** Makes some settings of the picture those of the job, as one step with a label. */
    void commit(String label, Setting<?>... changed);
}
