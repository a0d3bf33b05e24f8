package org.eluate.analysis.validation.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Labels;

/** The dossier of a validation study: a summary, then each characteristic with its working. */
public final class ValidateAnalysis implements Analysis {
    static final Setting<String> ANALYTE = Setting.text("study-analyte", "Analyte", "")
            .help("The analyte that the uncertainties are for, where the data name none.");
    static final Setting<List<String>> SCOPE = Setting.lines("study-scope", "Scope")
            .help("A paragraph for the summary: the method, its purpose and its matrices.");

    private static final int MOST_CHARACTERISTICS = 500;

    @Override
    public List<Input> inputs() {
        return List.of(Study.PLAN);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(Study.METHOD, ANALYTE, SCOPE);
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(ValidationEdits.ACCEPT);
    }

    @Override
    public Result run(Context context) {
        List<Path> files = context.files(Study.PLAN).stream()
                .map(Path::normalize)
                .distinct()
                .toList();
        if (files.size() > MOST_CHARACTERISTICS) {
            throw new InputException(
                    "a study takes at most " + MOST_CHARACTERISTICS + " characteristics, not " + files.size());
        }
        List<Path> studies = files.stream()
                .filter(file -> isStudy(context, file, files.size() == 1))
                .toList();
        if (studies.size() > 1) {
            throw new InputException("a dossier is made from one study at a time");
        }
        return studies.isEmpty() ? dossier(context, files) : context.run(opened(context, studies.get(0), files));
    }

    private static boolean isStudy(Context context, Path file, boolean alone) {
        try {
            return context.readJob(file).analysis().equals(Study.ANALYSIS);
        } catch (InputException e) {
            if (alone) {
                throw e;
            }
            return false; // It gets a section that says why it cannot be read.
        }
    }

    /** The study in a file, with the other characteristics, the settings and the edits of this job added. */
    private static Job opened(Context context, Path file, List<Path> files) {
        Job study = context.readJob(file);
        List<Path> plan = new ArrayList<>(study.files(Study.PLAN.key()));
        files.stream().filter(other -> !other.equals(file)).forEach(plan::add);
        List<Edit> edits = new ArrayList<>(study.edits());
        edits.addAll(context.job().edits());
        return study.withFiles(Study.PLAN.key(), plan)
                .withEdits(edits)
                .withSettings(study.settings().overriddenBy(context.settings()));
    }

    private static Result dossier(Context context, List<Path> files) {
        Justifications justifications = new Justifications(context.job().edits());
        Set<String> keys = new HashSet<>();
        List<Section> sections = new ArrayList<>();
        for (Path file : files) {
            context.progress().checkCancelled();
            String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
            String name = stem;
            for (int n = 2; !keys.add(Labels.key(name)); n++) {
                name = stem + "-" + n;
            }
            sections.add(Section.of(context, name, file, justifications));
        }
        Study study = new Study(sections.stream().map(Section::entry).toList());
        String method = context.get(Study.METHOD);
        Result.Builder dossier =
                Result.builder(method.isEmpty() ? "Validation dossier" : "Validation dossier: " + method);
        new SummaryPage(context, study, sections).addTo(dossier);
        dossier.warnAll(justifications.warnings());
        for (int i = 0; i < sections.size(); i++) {
            sections.get(i).addTo(dossier, i + 1);
        }
        return dossier.attach(study)
                .attach(Evidence.of(sections.stream().map(Section::result).toList()))
                .build();
    }
}
