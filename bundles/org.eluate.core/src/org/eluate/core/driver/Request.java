package org.eluate.core.driver;

import org.eclipse.jdt.annotation.NonNull;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/**
 * What is asked of a device.
 *
 * @param port as the analyst named it, or an empty string
 * @param settings the values of {@link Driver#settings()}
 * @param rateHz readings a second, or 0 if no signal is wanted
 * @param start whether to report the START contact
 * @param valves how many valves it must switch, which may be 0
 * @param plan the rest of the conditions, which few drivers need
 */
public record Request(String port, Settings settings, double rateHz, boolean start, int valves, Plan plan) {
    /**
     * The run that the readings are for.
     *
     * @param seconds its duration
     * @param periodSeconds of its valve programme, or 0
     * @param gain of the amplifier ahead of the converter; the host divides the readings by it
     */
    public record Plan(double seconds, double periodSeconds, double gain) {}

    /** Whether readings are wanted. */
    public boolean wantsSignal() {
        return rateHz > 0;
    }

    /** The value of a setting. */
    public <@NonNull T> T get(Setting<T> setting) {
        return settings.get(setting);
    }
}
