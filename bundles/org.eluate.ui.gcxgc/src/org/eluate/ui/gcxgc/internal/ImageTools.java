package org.eluate.ui.gcxgc.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Handle;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;
import org.eluate.ui.Workspace;

/** Naming peaks, drawing groups and correcting the peak list on the image. */
public final class ImageTools implements Interaction {
    private static final Set<String> EDITABLE = Set.of("image", "contours", "bubbles");
    private static final double REACH_IN_PERIODS = 3;
    private static final double REACH_IN_HEIGHTS = 0.04;

    private static Optional<Scene> scene(Session session) {
        return session.outcome().flatMap(outcome -> outcome.result().attachment(Scene.class));
    }

    private static Optional<Scene> scene(Session session, Plot plot) {
        return scene(session).filter(scene -> EDITABLE.contains(plot.key()));
    }

    @Override
    public List<Tool> tools(Session session, Plot plot) {
        return scene(session, plot).map(scene -> tools(session, scene)).orElse(List.of());
    }

    private static List<Tool> tools(Session session, Scene scene) {
        TemplateEdits template = new TemplateEdits(session, scene);
        return List.of(
                new Tool(
                        "Name",
                        "Click a peak to name it",
                        Tool.Gesture.CLICK,
                        at -> peakAt(scene, at.get(0))
                                .ifPresentOrElse(
                                        template::namePeak, () -> Workspace.notice("There is no peak at that place."))),
                new Tool(
                        "Group",
                        "Click the corners of a group, and double-click the last",
                        Tool.Gesture.POLYGON,
                        corners -> template.addGroup(
                                corners.stream().map(ImageTools::place).toList())));
    }

    private static Place place(Pointer at) {
        return new Place(at.x(), at.y());
    }

    private static OptionalInt peakAt(Scene scene, Pointer at) {
        if (at.row().table().equals(Gcxgc.PEAKS)) {
            return OptionalInt.of(at.row().row());
        }
        return nearest(scene, scene.peaks(), place(at));
    }

    private static OptionalInt nearest(Scene scene, List<Place> places, Place to) {
        return IntStream.range(0, places.size())
                .boxed()
                .filter(i -> distance(scene, places.get(i), to) <= 1)
                .min(Comparator.comparingDouble(i -> distance(scene, places.get(i), to)))
                .stream()
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    private static double distance(Scene scene, Place one, Place other) {
        double period = scene.image().period();
        return Math.hypot(
                60 * (one.rt1Min() - other.rt1Min()) / (REACH_IN_PERIODS * period),
                (one.rt2S() - other.rt2S()) / (REACH_IN_HEIGHTS * period));
    }

    /** The outlines of the group that is selected in its table. */
    private static List<Integer> selectedOutlines(Session session, Scene scene) {
        RowRef row = session.selection();
        if (!row.table().equals(Gcxgc.GROUPS)
                || row.row() < 0
                || scene.outlines().isEmpty()) {
            return List.of();
        }
        Table groups = session.outcome().orElseThrow().result().table(Gcxgc.GROUPS);
        TemplateEdits template = new TemplateEdits(session, scene);
        return IntStream.range(0, scene.outlines().size())
                .filter(i ->
                        row.row() < groups.rows().size() && template.nameOf(i).equals(groups.text(row.row(), "name")))
                .boxed()
                .toList();
    }

    @Override
    public List<Handle> handles(Session session, Plot plot) {
        List<Handle> handles = new ArrayList<>();
        scene(session, plot).ifPresent(scene -> {
            for (int group : selectedOutlines(session, scene)) {
                IntStream.range(0, scene.outlines().get(group).size())
                        .forEach(corner -> handles.add(handle(new TemplateEdits(session, scene), group, corner)));
            }
        });
        return handles;
    }

    private static Handle handle(TemplateEdits template, int group, int corner) {
        List<Place> corners = template.scene().outlines().get(group);
        Place before = corners.get((corner + corners.size() - 1) % corners.size());
        Place after = corners.get((corner + 1) % corners.size());
        return Handle.point(
                        "Corner of " + template.nameOf(group),
                        corners.get(corner).rt1Min(),
                        corners.get(corner).rt2S(),
                        at -> template.reshape(group, all -> all.set(corner, place(at))))
                .previewing(at -> List.of(new Layer.Line(
                        "",
                        Series.of(
                                new double[] {before.rt1Min(), at.x(), after.rt1Min()},
                                new double[] {before.rt2S(), at.y(), after.rt2S()}),
                        Style.ALERT.dashed())));
    }

    @Override
    public List<MenuEntry> plotMenu(Session session, Plot plot, Pointer at) {
        List<MenuEntry> entries = new ArrayList<>();
        scene(session, plot).ifPresent(scene -> {
            TemplateEdits template = new TemplateEdits(session, scene);
            for (int group : selectedOutlines(session, scene)) {
                List<Place> corners = scene.outlines().get(group);
                OptionalInt corner = nearest(scene, corners, place(at));
                if (corner.isPresent() && corners.size() > 3) {
                    entries.add(new MenuEntry(
                            "Remove this corner", () -> template.reshape(group, all -> all.remove(corner.getAsInt()))));
                } else {
                    int edge = nearestEdge(scene, corners, place(at));
                    entries.add(new MenuEntry(
                            "Add a corner to " + template.nameOf(group),
                            () -> template.reshape(group, all -> all.add(edge + 1, place(at)))));
                }
            }
        });
        return entries;
    }

    /** The corner after which a new one makes the shortest detour. */
    private static int nearestEdge(Scene scene, List<Place> corners, Place at) {
        return IntStream.range(0, corners.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> {
                    Place from = corners.get(i);
                    Place to = corners.get((i + 1) % corners.size());
                    return distance(scene, from, at) + distance(scene, at, to) - distance(scene, from, to);
                }))
                .orElse(0);
    }

    @Override
    public List<MenuEntry> rowMenu(Session session, RowRef row) {
        List<MenuEntry> entries = new ArrayList<>();
        scene(session).filter(scene -> row.row() >= 0).ifPresent(scene -> {
            TemplateEdits template = new TemplateEdits(session, scene);
            if (row.table().equals(Gcxgc.PEAKS)) {
                addPeakEntries(template, row.row(), entries);
            } else if (row.table().equals(Gcxgc.NAMED)) {
                entries.add(new MenuEntry("Remove the name", () -> template.forgetPeak(row.row())));
            } else if (row.equals(session.selection())) {
                selectedOutlines(session, scene).stream().limit(1).forEach(group -> {
                    entries.add(new MenuEntry("Rename the group…", () -> template.renameGroup(group)));
                    entries.add(new MenuEntry("Remove the group", () -> template.removeGroup(group)));
                });
            }
        });
        return entries;
    }

    private static void addPeakEntries(TemplateEdits template, int peak, List<MenuEntry> entries) {
        Session session = template.session();
        List<Place> peaks = template.scene().peaks();
        entries.add(new MenuEntry("Name the peak…", () -> template.namePeak(peak)));
        template.scene()
                .templateRow(peak)
                .ifPresent(row -> entries.add(new MenuEntry("Remove the name", () -> template.forgetPeak(row))));
        Settings at = Settings.DEFAULTS
                .with(Gcxgc.RT1, rounded(peaks.get(peak).rt1Min()))
                .with(Gcxgc.RT2, rounded(peaks.get(peak).rt2S()))
                .with(Gcxgc.AT_PHASE, OptionalDouble.of(template.scene().image().phase()));
        double nearest =
                session.outcome().orElseThrow().result().table(Gcxgc.PEAKS).number(peak, "nearest");
        if (!Double.isNaN(nearest)) {
            Place other = peaks.get((int) nearest - 1);
            Settings both =
                    at.with(Gcxgc.WITH_RT1, rounded(other.rt1Min())).with(Gcxgc.WITH_RT2, rounded(other.rt2S()));
            entries.add(new MenuEntry(
                    "Merge with peak " + (int) nearest + "…", () -> session.edit(Gcxgc.MERGE.with(both))));
        }
        entries.add(new MenuEntry("Remove the peak…", () -> session.edit(Gcxgc.REMOVE.with(at))));
    }

    private static double rounded(double time) {
        return Math.round(10_000 * time) / 10_000.0;
    }
}
