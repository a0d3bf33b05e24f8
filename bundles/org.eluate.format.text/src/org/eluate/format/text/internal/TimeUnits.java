package org.eluate.format.text.internal;

import java.util.List;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.tables.Doubt;
import org.eluate.tables.parsing.Header;

/** The unit of a column of times: from its header, else as it is set, else from what a chromatogram can be. */
final class TimeUnits {
    /** A run of fewer seconds than this is no chromatogram, so its times are minutes. */
    private static final double SHORTEST_RUN = 60;

    /** A run of more minutes than this is more likely to be in seconds. */
    private static final double LONGEST_RUN = 300;

    /** Few detectors are slower than this many minutes a point. */
    private static final double SLOWEST_STEP = 0.1;

    private TimeUnits() {}

    static double minutesPerUnit(Header header, double[] times, Settings reading, List<String> warnings) {
        String set = reading.get(ReadSettings.TIME_UNIT);
        for (String unit : List.of(header.unit(), header.name(), lastWord(header), set)) {
            if (!Double.isNaN(Header.minutesIn(unit))) {
                return Header.minutesIn(unit);
            }
        }
        double end = times[times.length - 1];
        if (end > SHORTEST_RUN || end - times[0] > SLOWEST_STEP * times.length) {
            boolean blocking = end > LONGEST_RUN;
            Doubt.raisedInto(warnings)
                    .accept(new Doubt(
                            "",
                            "the times run to " + (float) end + " and name no unit, so they "
                                    + (blocking ? "could be minutes or seconds" : "are read as minutes"),
                            ReadSettings.TIME_UNIT,
                            List.of("min", "s"),
                            blocking));
        }
        return 1;
    }

    private static String lastWord(Header header) {
        List<String> words = Header.words(header.text().replaceAll("(?<=[a-z])(?=[A-Z])", " "));
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }
}
