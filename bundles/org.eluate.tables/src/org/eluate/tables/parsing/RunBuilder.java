package org.eluate.tables.parsing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.TimeAxis;

/** Collects what a format finds in a file. */
public final class RunBuilder {
    /** The metadata key of who ran the sample. */
    public static final String OPERATOR = "operator";

    /** The metadata key of the instrument's method. */
    public static final String METHOD = "method";

    /** The metadata key of the instrument. */
    public static final String INSTRUMENT = "instrument";

    private final List<Channel> channels = new ArrayList<>();
    private final Map<String, String> metadata = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * Adds a channel.
     *
     * @throws InputException if a value is infinite or none is a number, as in a damaged file
     */
    public RunBuilder add(Channel channel) {
        if (!Double.isFinite(channel.min()) || !Double.isFinite(channel.max())) {
            throw new InputException("'" + channel.name() + "' holds values that are not numbers; the file is damaged");
        }
        channels.add(channel);
        return this;
    }

    /** Notes a fact, unless it is blank or known already. A time of acquisition is put in ISO 8601 if it can be. */
    public RunBuilder fact(String key, String value) {
        String text = value.strip();
        if (!text.isEmpty() && !metadata.containsKey(key)) {
            metadata.put(
                    key, key.equals(Run.ACQUIRED) && !text.matches("\\d{4}-\\d\\d-\\d\\dT.*") ? Dates.iso(text) : text);
        }
        return this;
    }

    /** The warning for a channel that has fewer points than its file declares. */
    public static String cutShort(String channel, TimeAxis read, long declared) {
        return "the file is cut short: '" + channel + "' has " + read.size() + " of its " + declared
                + " points, and everything after " + (float) read.endMin() + " min is missing";
    }

    /** Adds a warning. */
    public RunBuilder warn(String warning) {
        warnings.add(warning);
        return this;
    }

    /** The warnings so far, open to additions. */
    public List<String> warnings() {
        return warnings;
    }

    /** The run, which needs at least one channel. */
    public Run build() {
        if (channels.isEmpty() && !warnings.isEmpty()) {
            throw new InputException("no signal can be read: " + warnings.get(0));
        }
        return new Run(channels, metadata, warnings.stream().distinct().toList());
    }
}
