package org.eluate.analysis.tlc.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Exclusions;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;

/** From a scanned plate to lanes, densitograms, spots and, with lanes of standards, concentrations. */
public final class TlcAnalysis implements Analysis {
    static final Input IMAGE = Input.other(PlateSettings.IMAGE, "The scanned plate: PNG, JPEG or TIFF")
            .each();

    @Override
    public List<Input> inputs() {
        return List.of(IMAGE, BatchSettings.UNCERTAINTY);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return Stream.of(Densitometry.ALL, CalibrationSettings.ALL, BatchSettings.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(Exclusions.EXCLUDE, BatchSettings.ACCEPT);
    }

    @Override
    public Result run(Context context) {
        Path file = context.file(IMAGE);
        Scan scan = Scan.read(context.readBytes(file), context.settings());
        Track track = Track.of(context.settings(), scan);

        LaneLayout layout = LaneLayout.of(context.settings(), scan, track);
        List<Lane> lanes = IntStream.range(0, layout.lanes().size())
                .mapToObj(i -> Lane.measure(i + 1, layout.lanes().get(i), layout.width(), scan, track))
                .toList();
        Result.Builder result = Result.builder("Spots on " + file.getFileName())
                .addAll(new PlateReport(scan, track, lanes).parts())
                .attach(new PlateSettings.Marks(layout.lanes(), track.origin(), track.front()));
        if (!track.marked()) {
            result.warn("Mark the origin and the front to get Rf values.");
        }
        if (lanes.stream().allMatch(lane -> lane.spots().isEmpty())) {
            result.warn("No spot is found. Mark the lanes, and check whether the spots are dark or bright.");
        }
        if (lanes.stream().anyMatch(lane -> lane.role() == Role.STANDARD) && hasConcentrations(lanes, result)) {
            Batch batch = new Batch(context);
            new PlateQuantitation(context, batch, track, lanes).quantify();
            return batch.finish(result);
        }
        return result.build();
    }

    private static boolean hasConcentrations(List<Lane> lanes, Result.Builder result) {
        List<String> lacking = lanes.stream()
                .filter(lane -> (lane.role() == Role.STANDARD || lane.role() == Role.CHECK)
                        && Double.isNaN(PlateQuantitation.known(lane)))
                .map(lane -> Integer.toString(lane.number()))
                .toList();
        if (!lacking.isEmpty()) {
            result.warn("Nothing is quantified until every standard and check has its concentration: see lane "
                    + Phrases.some(lacking) + ".");
        }
        return lacking.isEmpty();
    }
}
