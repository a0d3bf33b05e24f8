package org.eluate.ui.chromatograms.internal;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.core.report.Outcome;
import org.eluate.ui.ResultView;

/** Chooses the channel of the run that is integrated and, for diode-array data, the wavelength. */
public final class ChannelsView extends ResultView {
    static final String ID = "org.eluate.ui.chromatograms.channels";

    @Override
    protected String whyNot(Outcome outcome) {
        return outcome.provenance().job().analysis().equals(Integrator.ANALYSIS)
                ? ""
                : "The channel and the wavelength are chosen here once Settings has the analysis “Peak integration”.";
    }

    @Override
    protected Consumer<Outcome> createContent(Composite parent) {
        ChannelPicker picker = new ChannelPicker(parent);
        return outcome -> picker.show(outcome.provenance().job());
    }
}
