package org.eluate.ui.validation.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.Study.Entry;
import org.eluate.analysis.validation.StudyTemplate;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Check;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Plugins;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.SettingsForm;

/** What the analyst can do to a study. A change to its plan or its justifications is written to its file at once. */
final class StudyActions {
    private static final OpenStudy STUDY = OpenStudy.INSTANCE;
    private static final List<String> NO_CHARACTERISTICS = List.of(Study.ANALYSIS, "robustness-design");

    private StudyActions() {}

    static void start() {
        if (!STUDY.mayLeave()) {
            return;
        }
        SettingsForm.ask("New study", List.of(Study.METHOD, StudyTemplate.PLAN), Settings.DEFAULTS)
                .ifPresent(answers -> {
                    String method = answers.get(Study.METHOD);
                    String name = method.isEmpty()
                            ? "validation"
                            : method.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
                    Workspace.projectFolder()
                            .map(project -> unused(project.resolve("jobs"), name))
                            .or(() -> Workspace.askFileToSave("New study", name, JobFile.JOB_ENDING))
                            .ifPresent(file -> {
                                StudyTemplate.start(
                                        file,
                                        method,
                                        answers.get(StudyTemplate.PLAN).analyses(),
                                        extensions());
                                Workspace.open(List.of(file));
                            });
                });
    }

    private static Path unused(Path folder, String name) {
        Path file = folder.resolve(name + "." + JobFile.JOB_ENDING);
        for (int n = 2; Files.exists(file); n++) {
            file = folder.resolve(name + "-" + n + "." + JobFile.JOB_ENDING);
        }
        return file;
    }

    private static Extensions extensions() {
        return Plugins.engine().extensions();
    }

    static void open(Entry entry) {
        if (!STUDY.shows(entry) && STUDY.mayLeave()) {
            Workspace.open(List.of(entry.file()));
            if (entry.status() == Study.Status.INCOMPLETE) {
                Workspace.showView(ViewIds.DATA);
            }
        }
    }

    /** Brings the dossier to the front. False if the analyst would rather stay. */
    static boolean openDossier() {
        if (!STUDY.showsDossier() && STUDY.mayLeave()) {
            STUDY.file().ifPresentOrElse(file -> Workspace.open(List.of(file)), () -> Workspace.open(STUDY.job()));
        }
        return STUDY.showsDossier();
    }

    /** Adds an empty characteristic of any installed analysis in the category Validation. */
    static void add() {
        List<Extension<Analysis>> analyses = extensions().all(Analysis.class).stream()
                .filter(each ->
                        each.attribute("category").equals("Validation") && !NO_CHARACTERISTICS.contains(each.id()))
                .sorted(Comparator.comparing(Extension::name))
                .toList();
        List<String> names = analyses.stream().map(Extension::name).toList();
        Setting<String> choice = Setting.choice("characteristic", "Characteristic", names.toArray(String[]::new));
        SettingsForm.ask("Add to the study", List.of(choice), Settings.DEFAULTS).ifPresent(answer -> {
            String id = analyses.get(names.indexOf(answer.get(choice))).id();
            change("Add a characteristic", job -> StudyTemplate.add(job, folder(), id, extensions()));
        });
    }

    /** Adds the calculation that the session shows. */
    static void addShown() {
        Path file = OpenStudy.session()
                .file()
                .orElseGet(() -> unused(folder(), OpenStudy.session().job().analysis()));
        Workspace.saveJob(file);
        change("Add a characteristic", job -> withPlan(job, plan -> plan.add(file)));
    }

    static void remove(Entry entry) {
        change("Remove a characteristic", job -> withPlan(job, plan -> plan.remove(entry.file())));
    }

    static void move(Entry entry, int places) {
        change(
                "Move a characteristic",
                job -> withPlan(job, plan -> {
                    int from = plan.indexOf(entry.file());
                    if (from >= 0 && from + places >= 0 && from + places < plan.size()) {
                        Collections.swap(plan, from, from + places);
                    }
                }));
    }

    static void justify(String characteristic, Check check) {
        Settings arguments = Settings.DEFAULTS
                .with(ValidationEdits.CHARACTERISTIC, characteristic)
                .with(ValidationEdits.CHECK, check.key());
        if (Double.isFinite(check.statistic())) {
            arguments = arguments.with(
                    ValidationEdits.VALUE, OptionalDouble.of(ValidationTools.rounded(check.statistic(), 6)));
        }
        if (openDossier() && OpenStudy.session().edit(ValidationEdits.ACCEPT.with(arguments))) {
            save();
        }
    }

    private static Job withPlan(Job job, Consumer<List<Path>> change) {
        List<Path> plan = new ArrayList<>(job.files(Study.PLAN.key()));
        change.accept(plan);
        return job.withFiles(Study.PLAN.key(), plan);
    }

    private static Path folder() {
        return STUDY.job().files(Study.PLAN.key()).stream()
                .findFirst()
                .or(STUDY::file)
                .orElseThrow()
                .resolveSibling("");
    }

    private static void change(String label, UnaryOperator<Job> change) {
        if (openDossier()) {
            OpenStudy.session().change(label, change.apply(OpenStudy.session().job()));
            save();
        }
    }

    private static void save() {
        STUDY.file().ifPresent(Workspace::saveJob);
    }
}
