package org.eluate.runtime.internal;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Spectra;

/** What the settings {@code channel} and {@code wavelength} pick out of a run. */
public final class Selection {
    private Selection() {}

    /** The chosen channel; of spectra, the trace at the wavelength if one is set. */
    public static Channel of(Run run, Settings settings, Consumer<String> warnings) {
        OptionalDouble wavelength = settings.get(ReadSettings.WAVELENGTH);
        Channel channel = run.channel(settings.get(ReadSettings.CHANNEL));
        if (wavelength.isEmpty()) {
            return channel;
        }
        if (!settings.has(ReadSettings.CHANNEL)) {
            channel = run.channels().stream()
                    .filter(Spectra.class::isInstance)
                    .findFirst()
                    .orElse(channel);
        }
        if (channel instanceof Spectra spectra) {
            return spectra.at(wavelength.getAsDouble());
        }
        warnings.accept("the wavelength is ignored, since channel '" + channel.name() + "' holds no spectra");
        return channel;
    }
}
