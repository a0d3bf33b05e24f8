package org.eluate.ui.chromatograms.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eluate.analysis.peaks.TimedEvent;
import org.eluate.analysis.peaks.TimedEvent.Type;
import org.eluate.core.InputException;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Style;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Handle;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;
import org.eluate.ui.widgets.SettingsForm;

/** Places, shows, moves and removes the method's timed events on the chromatogram. */
record EventTools(Session session) {
    private static final Setting<Type> TYPE = Setting.choice("type", "Event", Type.INHIBIT);
    private static final Setting<OptionalDouble> VALUE = Setting.optionalNumber("value", "Value")
            .atLeast(0)
            .help("For a minimum area or height, a peak width or a slope threshold.");
    private static final Style MARK = Style.series(3).dashed();

    List<Tool> tools() {
        return List.of(new Tool(
                "Event",
                "Drag across the stretch for a timed event",
                Tool.Gesture.RANGE,
                ends -> ask(ends.get(0).x(), ends.get(1).x())));
    }

    List<Layer> marks() {
        List<Layer> marks = new ArrayList<>();
        for (TimedEvent event : events()) {
            if (Double.isFinite(event.fromMin())) {
                marks.add(new Layer.Rule(event.type().label(), true, event.fromMin(), MARK));
            }
            if (Double.isFinite(event.toMin())) {
                marks.add(new Layer.Rule(
                        Double.isFinite(event.fromMin()) ? "" : event.type().label() + " ends",
                        true,
                        event.toMin(),
                        MARK));
            }
        }
        return marks;
    }

    List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        for (TimedEvent event : events()) {
            if (Double.isFinite(event.fromMin())) {
                handles.add(Handle.upright(
                        event.type().label() + " starts",
                        event.fromMin(),
                        at -> move(event, Places.time(at.x()), event.toMin())));
            }
            if (Double.isFinite(event.toMin())) {
                handles.add(Handle.upright(
                        event.type().label() + " ends",
                        event.toMin(),
                        at -> move(event, event.fromMin(), Places.time(at.x()))));
            }
        }
        return handles;
    }

    List<MenuEntry> menuAt(Pointer at) {
        List<MenuEntry> entries = new ArrayList<>(
                List.of(new MenuEntry("Start a timed event here…", () -> ask(at.x(), Double.POSITIVE_INFINITY))));
        for (TimedEvent event : events()) {
            if (event.covers(at.x())) {
                entries.add(new MenuEntry(
                        "Remove the event '" + event.type().label() + "'", () -> change(all -> all.remove(event))));
            }
        }
        return entries;
    }

    private void ask(double from, double to) {
        SettingsForm.ask("Timed event", List.of(TYPE, VALUE), Settings.DEFAULTS).ifPresent(answer -> {
            Type type = answer.get(TYPE);
            if (type.takesValue() && answer.get(VALUE).isEmpty()) {
                throw new InputException("the event '" + type.label() + "' needs a value");
            }
            double end = type == Type.SPLIT || Double.isInfinite(to) ? Double.POSITIVE_INFINITY : Places.time(to);
            change(all -> all.add(new TimedEvent(
                    type, Places.time(from), end, answer.get(VALUE).orElse(Double.NaN))));
        });
    }

    private void move(TimedEvent event, double from, double to) {
        change(all -> all.set(
                all.indexOf(event),
                new TimedEvent(event.type(), Math.min(from, to), Math.max(from, to), event.value())));
    }

    private void change(Consumer<List<TimedEvent>> change) {
        List<TimedEvent> all = new ArrayList<>(events());
        change.accept(all);
        session.set(TimedEvent.SETTING, all.stream().map(TimedEvent::toRow).toList());
    }

    private List<TimedEvent> events() {
        return TimedEvent.all(session.job().settings());
    }
}
