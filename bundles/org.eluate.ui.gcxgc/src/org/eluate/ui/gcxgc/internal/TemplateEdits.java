package org.eluate.ui.gcxgc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.analysis.gcxgc.Template;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Session;
import org.eluate.ui.widgets.SettingsForm;

/** Changes to the template, made at places on the run that is shown. Each is one step to undo. */
record TemplateEdits(Session session, Scene scene) {
    /** Settings in which a template keeps the phase at which it was drawn, and so stays on its peaks. */
    static Settings pinned(Settings settings, Scene scene) {
        boolean drawn = settings.has(Template.PEAKS) || settings.has(Template.GROUPS);
        return drawn && !settings.has(Template.PHASE)
                ? settings.with(Template.PHASE, OptionalDouble.of(scene.image().phase()))
                : settings;
    }

    void namePeak(int peak) {
        OptionalInt known = scene.templateRow(peak);
        List<Settings> rows = rows(Template.PEAKS);
        Settings before = known.isPresent()
                ? rows.get(known.getAsInt())
                : Template.peak("", scene.inTemplate(scene.peaks().get(peak)));
        List<Setting<?>> asked = List.of(Template.NAME, Template.MARKER, Template.INDEX);
        ask("Name the peak", asked, before).ifPresent(row -> {
            String name = row.get(Template.NAME);
            // A name that stands elsewhere in the template moves here.
            change("Name " + name, Template.PEAKS, all -> {
                known.ifPresentOrElse(index -> all.set(index, row), () -> all.add(row));
                all.removeIf(other -> other != row && other.get(Template.NAME).equals(name));
            });
        });
    }

    void forgetPeak(int row) {
        change("Remove the name", Template.PEAKS, all -> all.remove(row));
    }

    void addGroup(List<Place> corners) {
        ask("Name the group", List.of(Template.NAME), Settings.DEFAULTS).ifPresent(answer -> {
            String name = answer.get(Template.NAME);
            Settings row =
                    Template.group(name, corners.stream().map(scene::inTemplate).toList());
            change("Draw " + name, Template.GROUPS, all -> all.add(row));
        });
    }

    String nameOf(int group) {
        return rows(Template.GROUPS).get(group).get(Template.NAME);
    }

    void renameGroup(int group) {
        ask("Name the group", List.of(Template.NAME), rows(Template.GROUPS).get(group))
                .ifPresent(row -> change("Rename the group", Template.GROUPS, all -> all.set(group, row)));
    }

    void removeGroup(int group) {
        change("Remove " + nameOf(group), Template.GROUPS, all -> all.remove(group));
    }

    /** Changes the corners of a group as they lie on this run. */
    void reshape(int group, Consumer<List<Place>> change) {
        List<Place> corners = new ArrayList<>(scene.outlines().get(group));
        change.accept(corners);
        Settings row = Template.group(
                nameOf(group), corners.stream().map(scene::inTemplate).toList());
        change("Reshape " + nameOf(group), Template.GROUPS, all -> all.set(group, row));
    }

    private static Optional<Settings> ask(String title, List<Setting<?>> fields, Settings before) {
        return SettingsForm.ask(title, fields, before).map(answer -> {
            if (answer.get(Template.NAME).isEmpty()) {
                throw new InputException("a name is needed");
            }
            return answer;
        });
    }

    private List<Settings> rows(Setting<List<Settings>> setting) {
        return session.job().settings().get(setting);
    }

    private void change(String label, Setting<List<Settings>> setting, Consumer<List<Settings>> change) {
        List<Settings> rows = new ArrayList<>(rows(setting));
        change.accept(rows);
        session.change(
                label,
                session.job().withSettings(pinned(session.job().settings().with(setting, rows), scene)));
    }
}
