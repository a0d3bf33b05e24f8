package org.eluate.core.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;

/**
 * The content of one instrument file.
 *
 * @param channels what the detectors recorded; at least one
 * @param metadata facts about the injection, under the keys below where they apply
 * @param warnings whatever the reader found missing or doubtful
 */
public record Run(List<Channel> channels, Map<String, String> metadata, List<String> warnings) {
    /** The metadata key of the sample's name. */
    public static final String SAMPLE = "sample";

    /** The metadata key of the time of injection: ISO 8601 where it can be understood, else as the file has it. */
    public static final String ACQUIRED = "acquired";

    /** The metadata key of the detector's type. */
    public static final String DETECTOR = "detector";

    /** The metadata key of the name of the format that read the file. */
    public static final String FORMAT = "format";

    /** The metadata key of what went wrong while the run was recorded. It is a warning whenever the file is read. */
    public static final String ACQUISITION_WARNINGS = "acquisition_warnings";

    /** The metadata key of the warnings of the file that a run was converted from. They too are given at every reading. */
    public static final String SOURCE_WARNINGS = "source_warnings";

    public Run {
        if (channels.isEmpty()) {
            throw new InputException("the file holds no signal");
        }
        channels = List.copyOf(channels);
        metadata = Collections.unmodifiableMap(new LinkedHashMap<>(metadata));
        warnings = List.copyOf(warnings);
    }

    /** A run of one trace, with no metadata. */
    public static Run of(Signal signal) {
        return new Run(List.of(signal), Map.of(), List.of());
    }

    /**
     * One channel, counted from 1.
     *
     * @throws InputException listing the channels, if there is no such one
     */
    public Channel channel(int number) {
        if (number < 1 || number > channels.size()) {
            List<String> known = new ArrayList<>();
            for (Channel channel : channels) {
                known.add(known.size() + 1 + " (" + channel.name() + ")");
            }
            throw new InputException("there is no channel " + number + ", only " + String.join(", ", known));
        }
        return channels.get(number - 1);
    }
}
