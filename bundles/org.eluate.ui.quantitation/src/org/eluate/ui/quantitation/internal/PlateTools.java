package org.eluate.ui.quantitation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.Exclusions;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Plot;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Handle;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;
import org.eluate.ui.widgets.SettingsForm;

/** Marks the origin, the front and the lanes on the picture of a plate. */
final class PlateTools {
    private static final Set<String> IMAGE_ENDINGS = Set.of("png", "jpg", "jpeg", "tif", "tiff");

    private PlateTools() {}

    static boolean isPlate(Session session, Plot plot) {
        return plot.key().equals(PlateSettings.PLATE)
                && session.job().analysis().equals(PlateSettings.ANALYSIS);
    }

    static Optional<Job> jobFor(Session session, List<Path> files) {
        if (files.isEmpty() || !files.stream().map(NewSequence::ending).allMatch(IMAGE_ENDINGS::contains)) {
            return Optional.empty();
        }
        Job job = session.job().analysis().equals(PlateSettings.ANALYSIS)
                ? session.job()
                : Job.of(PlateSettings.ANALYSIS);
        return Optional.of(job.withEdits(List.of()).withFiles(PlateSettings.IMAGE, files));
    }

    static List<Tool> tools(Session session) {
        return List.of(
                new Tool(
                        "Origin",
                        "Click where the samples were applied",
                        Tool.Gesture.CLICK,
                        at -> mark(session, PlateSettings.ORIGIN, at.get(0))),
                new Tool(
                        "Front",
                        "Click where the solvent stopped",
                        Tool.Gesture.CLICK,
                        at -> mark(session, PlateSettings.FRONT, at.get(0))),
                new Tool(
                        "Add lane",
                        "Click the middle of a lane",
                        Tool.Gesture.CLICK,
                        at -> changeLanes(
                                session,
                                lanes -> lanes.add(Settings.DEFAULTS.with(
                                        PlateSettings.X, pixel(at.get(0).x()))))));
    }

    static List<Handle> handles(Session session) {
        PlateSettings.Marks marks = marks(session);
        List<Handle> handles = new ArrayList<>(List.of(
                Handle.level("The origin", marks.origin(), at -> mark(session, PlateSettings.ORIGIN, at)),
                Handle.level("The front", marks.front(), at -> mark(session, PlateSettings.FRONT, at))));
        double height = marks.front() + 0.04 * (marks.origin() - marks.front());
        IntStream.range(0, marks.lanes().size())
                .forEach(i -> handles.add(Handle.point(
                        "Lane " + (i + 1),
                        marks.lanes().get(i).get(PlateSettings.X),
                        height,
                        at -> changeLanes(
                                session, lanes -> lanes.set(i, lanes.get(i).with(PlateSettings.X, pixel(at.x())))))));
        return handles;
    }

    static List<MenuEntry> menu(Session session, Pointer at) {
        List<Settings> shown = marks(session).lanes();
        return IntStream.range(0, shown.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(shown.get(i).get(PlateSettings.X) - at.x())))
                .map(i -> List.of(
                        new MenuEntry(
                                "Describe lane " + (i + 1) + "…",
                                () -> SettingsForm.ask("Lane " + (i + 1), PlateSettings.LANES.fields(), shown.get(i))
                                        .ifPresent(lane -> changeLanes(session, lanes -> lanes.set(i, lane)))),
                        new MenuEntry("Remove lane " + (i + 1), () -> remove(session, i))))
                .orElse(List.of());
    }

    private static void remove(Session session, int index) {
        // Exclusions name a lane by its number, which would then be another lane's.
        if (session.job().edits().stream()
                .anyMatch(edit ->
                        Exclusions.EXCLUDE.matches(edit) && edit.arguments().get(Exclusions.ROW) > index)) {
            throw new InputException(
                    "this lane or a later one is excluded: include it again before the lanes are renumbered");
        }
        changeLanes(session, lanes -> lanes.remove(index));
    }

    private static void mark(Session session, Setting<OptionalDouble> line, Pointer at) {
        session.set(line, OptionalDouble.of(pixel(at.y())));
    }

    private static void changeLanes(Session session, Consumer<List<Settings>> change) {
        List<Settings> marked = session.job().settings().get(PlateSettings.LANES);
        List<Settings> lanes = new ArrayList<>(marked.isEmpty() ? marks(session).lanes() : marked);
        change.accept(lanes);
        session.set(PlateSettings.LANES, lanes);
    }

    private static PlateSettings.Marks marks(Session session) {
        return session.outcome()
                .flatMap(outcome -> outcome.result().attachment(PlateSettings.Marks.class))
                .orElse(new PlateSettings.Marks(List.of(), 0, 0));
    }

    private static double pixel(double place) {
        return Math.max(0, Math.round(place));
    }
}
