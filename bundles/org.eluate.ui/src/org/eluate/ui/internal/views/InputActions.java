package org.eluate.ui.internal.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Input;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.data.TableEditing;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.project.ProjectActions;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;

/** The ways to fill an input of the job in front. */
public final class InputActions {
    private InputActions() {}

    public static List<Input> tables(JobSession session) {
        return session.signature().stream()
                .flatMap(signature -> signature.inputs().stream())
                .filter(input -> input.kind() == Input.Kind.TABLE)
                .toList();
    }

    static List<List<MenuEntry>> menu(Input input) {
        boolean filled = !files(input).isEmpty();
        List<MenuEntry> sources = new ArrayList<>(List.of(new MenuEntry("Choose a file…", () -> browse(input))));
        List<MenuEntry> table = new ArrayList<>();
        if (input.count() != Input.Count.ONE) {
            sources.add(new MenuEntry("Add files…", () -> add(input, FileDialogs.open(input.label(), true))));
        }
        if (input.kind() == Input.Kind.TABLE) {
            table.add(new MenuEntry(filled ? "Edit the table" : "Type or paste a table", () -> edit(input)));
            if (Projects.current().isPresent()) {
                sources.add(new MenuEntry(
                        "Pick from the project's results…",
                        () -> ProjectActions.collect(new TableEditing(Sessions.active(), input))));
            }
            if (filled) {
                table.add(new MenuEntry("Match columns…", () -> preview(input)));
            }
        } else {
            sources.add(new MenuEntry(
                    "Choose a run's folder…",
                    () -> FileDialogs.folder(input.label()).ifPresent(folder -> add(input, List.of(folder)))));
        }
        if (input.kind() == Input.Kind.OTHER && Projects.writableFolder().isPresent()) {
            sources.add(new MenuEntry(
                    "Pick from the project's results…",
                    () -> ProjectActions.pickJob().ifPresent(job -> add(input, List.of(job)))));
        }
        return List.of(
                sources, table, filled ? List.of(new MenuEntry("Clear", () -> set(input, List.of()))) : List.of());
    }

    static void browse(Input input) {
        List<Path> files = FileDialogs.open(input.label(), input.count() != Input.Count.ONE);
        if (files.size() == 1
                && Opener.isOwnFile(files.get(0))
                && Sessions.active().job().inputs().isEmpty()
                && input.kind() != Input.Kind.OTHER) {
            Opener.open(files);
        } else if (!files.isEmpty()) {
            set(input, files);
            settleDoubts(input);
        }
    }

    /** Adds to the files of an input that takes several; replaces the file of one that does not. */
    public static void add(Input input, List<Path> more) {
        if (input.count() == Input.Count.ONE && more.size() > 1) {
            throw new InputException("“" + input.label() + "” takes one file, not " + more.size() + ".");
        } else if (!more.isEmpty()) {
            set(
                    input,
                    input.count() == Input.Count.ONE
                            ? more
                            : Stream.concat(files(input).stream(), more.stream())
                                    .distinct()
                                    .toList());
            if (input.count() == Input.Count.EACH) {
                Sessions.active().show(files(input).indexOf(more.get(0)));
            }
        }
    }

    static void remove(Input input, int index) {
        List<Path> rest = new ArrayList<>(files(input));
        rest.remove(index);
        set(input, rest);
    }

    public static void set(Input input, List<Path> files) {
        Sessions.active().replaceFiles(input, files);
    }

    static void edit(Input input) {
        DataView.edit(input);
    }

    static void preview(Input input) {
        new TableEditing(Sessions.active(), input).matchColumns();
    }

    /** Opens the import preview if a table's file cannot be read without an answer. */
    public static void settleDoubts(Input input) {
        if (input.kind() == Input.Kind.TABLE && new TableEditing(Sessions.active(), input).isInDoubt()) {
            preview(input);
        }
    }

    private static List<Path> files(Input input) {
        return Sessions.active().batch().files(input.key());
    }
}
