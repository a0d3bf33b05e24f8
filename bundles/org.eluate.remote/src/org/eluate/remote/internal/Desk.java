package org.eluate.remote.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Conditions;
import org.eluate.acquisition.Destination;
import org.eluate.acquisition.Snapshot;
import org.eluate.acquisition.Station;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.plot.Plot;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.plots.Figure;
import org.eluate.project.Project;
import org.eluate.runtime.Engine;

/** What the page shows and does, as JSON: the conditions that all browsers share, and the station. */
public final class Desk {
    private static final int MOST_RUNS = 200;
    private static final int PLOT_HEIGHT = 250;

    private final Engine engine;
    private final Station station;
    private final Path project;
    private final String projectName;
    private final List<String> namedPorts;
    private Settings conditions;
    private String method = "";
    private int revision;

    public Desk(Engine engine, Station station, Path project, Settings conditions) {
        this.engine = engine;
        this.station = station;
        this.project = project;
        this.conditions = conditions;
        projectName = Project.openReadOnly(project).name();
        namedPorts = List.of("", conditions.get(Conditions.PORT), conditions.get(Conditions.VALVE_PORT));
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    Station station() {
        return station;
    }

    synchronized ObjectNode state() {
        Snapshot now = station.snapshot();
        return object().put("project", projectName)
                .put("state", now.state().name().toLowerCase(Locale.ROOT))
                .put("label", now.state().label())
                .put("busy", now.state().isBusy())
                .put("status", now.status().isOk() ? "" : now.status().toString())
                .put("valves", now.valves().label())
                .put("progress", now.progress())
                .put("fraction", now.fraction())
                .put("revision", revision)
                .put("runs", station.acquired().size());
    }

    synchronized ObjectNode form() {
        ObjectNode form = object().put("revision", revision).put("method", method);
        methods().forEach(form.putArray("methods")::add);
        ArrayNode fields = form.putArray("settings");
        for (Setting<?> setting : Conditions.relevant(engine.extensions(), conditions)) {
            boolean port = setting == Conditions.PORT || setting == Conditions.VALVE_PORT;
            boolean lines = setting.kind() == Setting.Kind.LINES || setting.kind() == Setting.Kind.ROWS;
            List<String> texts = conditions.has(setting) ? conditions.texts(setting.key()) : setting.defaults();
            ObjectNode field = fields.addObject()
                    .put("key", setting.key())
                    .put("label", setting.label())
                    .put("unit", setting.unit())
                    .put("help", setting.help())
                    .put("group", setting.group())
                    .put("lines", lines)
                    .put("value", String.join(lines ? "\n" : " ", texts));
            List<String> choices = setting.kind() == Setting.Kind.FLAG ? List.of("false", "true") : setting.choices();
            (port ? ports() : choices).forEach(field.putArray("choices")::add);
        }
        return form;
    }

    /** Takes all of the changes or none. */
    synchronized void change(JsonNode changes) {
        if (station.snapshot().state().isBusy()) {
            throw new Refusal(Refusal.CONFLICT, "The conditions cannot change during a run.");
        }
        Settings changed = conditions;
        for (Map.Entry<String, JsonNode> change : changes.path("settings").properties()) {
            changed = changed.withTexts(
                    change.getKey(), change.getValue().asText().lines().toList());
        }
        changed.checkedAgainst(Conditions.all(engine.extensions()));
        // A browser may not name any file of this computer as a port.
        if (!ports().containsAll(List.of(changed.get(Conditions.PORT), changed.get(Conditions.VALVE_PORT)))) {
            throw new InputException("that port was neither found nor named when the server was started");
        }
        String chosen = changes.path("method").asText(method);
        if (!chosen.isEmpty() && !methods().contains(chosen)) {
            throw new InputException("the project has no such method");
        }
        conditions = changed;
        method = chosen;
        revision++;
    }

    synchronized void start() {
        Optional<Job> job = Optional.of(method)
                .filter(methods()::contains)
                .map(name -> JobFile.read(project.resolve(Project.METHODS).resolve(name)));
        if (job.isEmpty() && !method.isEmpty()) {
            throw new InputException("the method " + method + " is gone");
        }
        station.arm(conditions, job, Destination.of(project));
    }

    private List<String> ports() {
        return Stream.concat(namedPorts.stream(), Conditions.ports(engine.extensions()).stream())
                .distinct()
                .toList();
    }

    private List<String> methods() {
        return Shelf.namesIn(project, Project.METHODS).stream()
                .filter(name -> name.endsWith("." + JobFile.METHOD_ENDING))
                .toList();
    }

    /** The trace takes the whole width; the others share it. */
    ObjectNode plots(int width) {
        ObjectNode answer = object();
        ArrayNode pictures = answer.putArray("plots");
        List<Plot> plots = station.plots();
        for (int i = 0; i < plots.size(); i++) {
            int own = i == 0 || plots.size() < 3 ? width : width / 2;
            pictures.addObject()
                    .put("title", plots.get(i).title())
                    .put("half", own < width)
                    .put("svg", new Figure(plots.get(i)).toSvg(own, PLOT_HEIGHT));
        }
        return answer;
    }

    /** The files by the run that they belong to; as runs are named by their time, the newest come first. */
    ObjectNode runs(List<String> files) {
        NavigableMap<String, List<String>> byRun = new TreeMap<>();
        files.forEach(file ->
                byRun.computeIfAbsent(stem(file), none -> new ArrayList<>()).add(file));
        Map<String, String> summaries = new HashMap<>();
        for (Acquired run : station.acquired()) {
            summaries.put(stem(run.name()), run.summary());
            byRun.putIfAbsent(stem(run.name()), List.of());
        }
        ObjectNode answer = object();
        ArrayNode rows = answer.putArray("runs");
        byRun.descendingMap().entrySet().stream()
                .sorted(Comparator.comparing(run -> !summaries.containsKey(run.getKey())))
                .limit(MOST_RUNS)
                .forEach(run -> {
                    ObjectNode row = rows.addObject()
                            .put("name", run.getKey())
                            .put("summary", summaries.getOrDefault(run.getKey(), ""));
                    run.getValue().forEach(row.putArray("files")::add);
                });
        return answer;
    }

    private static String stem(String file) {
        return file.replaceFirst(".*/", "").replaceFirst("(\\.valves)?\\.[^.]*$", "");
    }
}
