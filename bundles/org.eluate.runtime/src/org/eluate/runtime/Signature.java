package org.eluate.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Input;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.job.Job;
import org.eluate.core.settings.Setting;
import org.eluate.runtime.internal.PluginFaults;

/**
 * Everything that an analysis takes: enough to make its command and its form.
 *
 * @param settings its own, then those for reading its inputs
 */
public record Signature(
        Extension<Analysis> extension, List<Input> inputs, List<Setting<?>> settings, List<EditAction> editActions) {
    /** The key by which a method names the layout that opens with it. No analysis sees it. */
    public static final String LAYOUT = "layout";

    static Signature of(Extension<Analysis> extension, Extensions installed) {
        return PluginFaults.guard(extension, () -> {
            Analysis analysis = extension.get();
            List<Input> inputs = List.copyOf(analysis.inputs());
            List<Setting<?>> all = new ArrayList<>(analysis.settings(installed));
            for (Input input : inputs) {
                all.addAll(input.kind() == Input.Kind.TABLE ? List.of() : ReadSettings.FOR_RUNS);
                all.addAll(input.kind() == Input.Kind.RUN ? List.of() : ReadSettings.FOR_TABLES);
            }
            Map<String, Setting<?>> byKey = new LinkedHashMap<>();
            all.forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
            return new Signature(extension, inputs, List.copyOf(byKey.values()), List.copyOf(analysis.editActions()));
        });
    }

    /** The required inputs for which a job has no file yet. */
    public List<Input> missingInputs(Job job) {
        return inputs.stream()
                .filter(input -> input.required() && job.files(input.key()).isEmpty())
                .toList();
    }

    /**
     * Checks the values of a job's settings, and its edits.
     *
     * @throws InputException naming the first that is not allowed
     */
    public void check(Job job) {
        job.settings().only(settings).checkedAgainst(settings);
        job.edits().forEach(this::check);
    }

    private void check(Edit edit) {
        try {
            EditAction action = editActions.stream()
                    .filter(each -> each.matches(edit))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            editActions.isEmpty()
                                    ? extension.id() + " takes no edits"
                                    : "the actions are "
                                            + String.join(
                                                    ", ",
                                                    editActions.stream()
                                                            .map(EditAction::name)
                                                            .toList())));
            edit.arguments().checkedAgainst(action.arguments());
            if (edit.reason().isBlank()) {
                throw new InputException("a manual edit needs its reason: add reason=\"…\"");
            }
        } catch (InputException e) {
            throw e.at("edit '" + edit + "'");
        }
    }
}
