package org.eluate.ui.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Input;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Row;
import org.eluate.project.Project;
import org.eluate.tables.Doubt;
import org.eluate.tables.Grid;
import org.eluate.tables.Preview;
import org.eluate.tables.TableReader;
import org.eluate.ui.internal.kit.Questions;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.widgets.Controls;

/** Reads the table of an input for editing, and gives the job the edited table as a draft. */
public record TableEditing(JobSession session, Input input) {
    private static final int MOST_BYTES = 2 << 20;

    public Optional<Path> file() {
        return session.job().files(input.key()).stream().findFirst();
    }

    public Settings reading() {
        return session.job().settings().only(ReadSettings.FOR_TABLES);
    }

    /** @throws InputException if the file cannot be read, or leaves a doubt about its numbers */
    public Cells read() {
        if (file().filter(file -> file.toFile().length() > MOST_BYTES).isPresent()) {
            throw new InputException(
                    "it is larger than " + (MOST_BYTES >> 20) + " MB, which is more than the grid edits");
        }
        return file().map(file -> Drafts.cells(file)
                        .orElseGet(() -> Cells.of(
                                TableReader.preview(Grid.read(file, reading()), input.fields(), reading()),
                                input.fields(),
                                reading())))
                .orElseGet(() -> Cells.blank(input.fields()));
    }

    /** Takes rows that were typed or pasted into the cells shown. */
    public void enter(Cells before, List<List<String>> rows) {
        Set<Integer> texts = Cells.textColumns(before.preview(input.fields(), reading()), input.fields());
        write("Edit table", before, TypedNumbers.settled(before, before.withRows(rows), texts, reading()));
    }

    /** Takes pasted cells as the whole table if they have a header that it knows. */
    public boolean pasteWhole(Cells before, List<List<String>> block) {
        Preview preview = TableReader.preview(List.of(Grid.ofRows(block)), input.fields(), reading());
        long guessed = preview.doubts().stream()
                .filter(doubt -> doubt.setting() == ReadSettings.COLUMN && !doubt.blocking())
                .count();
        if (block.size() < 2
                || preview.headerRow() < 0
                || preview.mapping().size() <= guessed && !before.rows().isEmpty()) {
            return false;
        }
        boolean clear = preview.doubts().stream().noneMatch(Doubt::blocking);
        take("the clipboard", preview.grid(), before, clear ? Optional.of(reading()) : Optional.empty());
        return true;
    }

    /** Takes a result's table in place of the present one, once the analyst has matched its columns. */
    public void importTable(String name, Table table) {
        List<List<String>> rows = table.rows().stream()
                .map(row ->
                        row.stream().map(cell -> Grid.unescaped(cell.csvText())).toList())
                .toList();
        String csv = new Cells(
                        table.columns().stream()
                                .map(column ->
                                        column.key() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")"))
                                .toList(),
                        rows)
                .csv(List.of(), reading());
        take(name, Grid.ofText(csv.replace("\uFEFF", "")), Cells.blank(input.fields()), Optional.empty());
    }

    private void take(String name, Grid grid, Cells before, Optional<Settings> settled) {
        settled.or(() -> ImportPreview.ask(name, settings -> List.of(grid), input, reading()))
                .ifPresent(settings -> {
                    Preview chosen = TableReader.preview(List.of(grid), input.fields(), settings);
                    write("Replace table", before, settled(chosen, settings));
                });
    }

    /** Whether the file cannot be read until the analyst answers a question. */
    public boolean isInDoubt() {
        try {
            return file().stream()
                    .flatMap(file -> TableReader.preview(
                            Grid.read(Drafts.FILES.locate(file), reading()), input.fields(), reading())
                            .doubts()
                            .stream())
                    .anyMatch(Doubt::blocking);
        } catch (InputException toldByTheCalculation) {
            return false;
        }
    }

    /** The cells of a grid, such that they mean under the job's settings what they do under the analyst's answers. */
    private Cells settled(Preview preview, Settings answers) {
        return answers.equals(reading()) || preview.table().isEmpty()
                ? Cells.of(preview, input.fields(), answers)
                : Cells.of(preview.table().get(), input.fields());
    }

    public void write(String label, Cells before, Cells after) {
        Job job = session.job();
        List<Edit> numbered = job.edits().stream().filter(this::countsRows).toList();
        if (!numbered.isEmpty() && rowsMove(before, after)) {
            if (!Questions.confirm(
                    label,
                    "This moves rows, so " + Controls.count(numbered.size(), "manual edit")
                            + " would fall on other rows than intended.",
                    "Go on and remove the edits")) {
                throw new CancellationException();
            }
            job = job.withEdits(
                    job.edits().stream().filter(edit -> !countsRows(edit)).toList());
        }
        Path original = file().orElseGet(() -> Projects.writableFolder()
                .map(folder -> folder.resolve(Project.DATA))
                .orElse(Path.of("").toAbsolutePath())
                .resolve(job().analysis() + (input.key().equals("table") ? "" : " " + input.key()) + ".csv"));
        List<Path> files = new ArrayList<>(List.of(Drafts.add(original, after, input.fields(), reading())));
        job.files(input.key()).stream().skip(1).forEach(files::add);
        session.change(label, session.batch().replacingShown(job.withFiles(input.key(), files)));
    }

    private Job job() {
        return session.job();
    }

    private boolean countsRows(Edit edit) {
        return session.signature().stream()
                .flatMap(signature -> signature.editActions().stream())
                .filter(action -> action.matches(edit))
                .flatMap(action -> action.arguments().stream())
                .anyMatch(argument -> edit.arguments().has(argument)
                        && (argument.kind() == Setting.Kind.INTEGER
                                || argument.key().contains("row")));
    }

    /** Rows stay where they are if one is corrected, or more are added at the end. */
    private boolean rowsMove(Cells before, Cells after) {
        List<Map<String, Entry>> old = entries(before);
        List<Map<String, Entry>> now = entries(after);
        long differing = IntStream.range(0, Math.min(old.size(), now.size()))
                .filter(row -> !old.get(row).equals(now.get(row)))
                .count();
        boolean oneLine = before.rows().size() == after.rows().size()
                && IntStream.range(0, before.rows().size())
                                .filter(row -> !before.rows()
                                        .get(row)
                                        .equals(after.rows().get(row)))
                                .count()
                        <= 1;
        return old.isEmpty() || now.isEmpty()
                ? !oneLine
                : old.size() == now.size() ? differing > 0 && !oneLine : differing > 0 || now.size() < old.size();
    }

    private List<Map<String, Entry>> entries(Cells cells) {
        return cells.preview(input.fields(), reading()).table().stream()
                .flatMap(table -> table.rows().stream())
                .map(Row::entries)
                .toList();
    }

    /** Lets the analyst match the columns of the input's file, and settle what it leaves open. */
    public void matchColumns() {
        file().ifPresent(this::importFile);
    }

    /** Gives the input a file by way of the import preview. */
    public void importFile(Path file) {
        Function<Settings, List<Grid>> source = settings -> Grid.read(Drafts.FILES.locate(file), settings);
        boolean onlyFile = job().inputs().keySet().stream().allMatch(input.key()::equals)
                && session.batch().files(input.key()).size() <= 1;
        boolean fresh = onlyFile && file().filter(old -> !old.equals(file)).isPresent();
        ImportPreview.ask(String.valueOf(file.getFileName()), source, input, fresh ? Settings.DEFAULTS : reading())
                .ifPresent(answers -> {
                    if (!file().equals(Optional.of(file))) {
                        session.replaceFiles(input, List.of(file));
                    }
                    if (onlyFile || answers.equals(reading())) {
                        session.change("Match columns", job().withSettings(withAnswers(answers)));
                    } else {
                        // A job has one set of reading settings, and these answers could misread its other files.
                        Preview chosen = TableReader.preview(source.apply(answers), input.fields(), answers);
                        Cells cells = settled(chosen, answers);
                        write("Match columns", cells, cells);
                    }
                });
    }

    private Settings withAnswers(Settings answers) {
        Settings settings = job().settings();
        for (Setting<?> setting : ReadSettings.FOR_TABLES) {
            settings = settings.withTexts(setting.key(), answers.texts(setting.key()));
        }
        return settings;
    }
}
