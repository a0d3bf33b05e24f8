package org.eluate.analysis.dma.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;

/** What one boat leaves behind for the next: judges the cleaning blanks, and finds readings that lacked one. */
record Memory(Batch batch, Settings settings) {
    private static final double MUCH_LOWER = 10;

    /** A boat in the order of burning, with the mercury that it held; at least that much if it is above the range. */
    record Burnt(Sample sample, double nanograms) {}

    void judge(List<Burnt> boats) {
        for (int i = 0; i < boats.size(); i++) {
            Burnt boat = boats.get(i);
            boolean blankFollows =
                    i + 1 < boats.size() && boats.get(i + 1).sample.countsAs(Role.BLANK);
            if (boat.sample.countsAs(Role.BLANK)) {
                if (!blankFollows) {
                    judgeLastBlank(boats, i);
                }
            } else if (i > 0
                    && boat.sample.role() != Role.BLANK
                    && boat.sample.exclusion().isEmpty()) {
                judgeCarryOver(boats.get(i - 1), boat);
            }
        }
    }

    // Cleaning blanks are run until one is clean, so only the last of a series must pass.
    private void judgeLastBlank(List<Burnt> boats, int index) {
        Burnt blank = boats.get(index);
        int next = IntStream.range(index + 1, boats.size())
                .mapToObj(i -> boats.get(i).sample)
                .filter(sample -> sample.countsAs(Role.BLANK))
                .mapToInt(Sample::row)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        int row = blank.sample.row();
        batch.require(
                Check.atMost(
                        "blank_row_" + row,
                        "Blank in row " + row,
                        Math.max(0, blank.nanograms),
                        settings.get(DmaSettings.BLANK),
                        "ng",
                        "Its absorbance reads as " + num(blank.nanograms)
                                + " ng. It vouches for the boats up to the next blank."),
                "blank failed",
                sample -> sample.row() > row && sample.row() < next);
    }

    private void judgeCarryOver(Burnt before, Burnt boat) {
        double limit = settings.get(DmaSettings.CARRY_OVER);
        if (before.nanograms > limit && before.nanograms > MUCH_LOWER * boat.nanograms) {
            int row = boat.sample.row();
            batch.require(
                    new Check(
                            "carry_over_row_" + row,
                            "Mercury in the boat before row " + row,
                            before.nanograms,
                            "ng",
                            "≤ " + num(limit) + " ng, or a clean blank between",
                            Verdict.FAIL,
                            "It held over " + num(MUCH_LOWER)
                                    + " times as much as this one, and no blank came between them."),
                    "carry-over",
                    boat.sample::equals);
        }
    }
}
