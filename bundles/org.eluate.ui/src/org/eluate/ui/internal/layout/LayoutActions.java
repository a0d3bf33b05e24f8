package org.eluate.ui.internal.layout;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.runtime.Signature;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Questions;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.Sessions;

/** What the analyst does with layouts. */
public final class LayoutActions {
    private LayoutActions() {}

    public static List<List<MenuEntry>> menu() {
        List<MenuEntry> manage = new ArrayList<>(List.of(
                new MenuEntry("Save layout as…", LayoutActions::saveAs),
                new MenuEntry("Export layout…", LayoutActions::export),
                new MenuEntry(
                        "Import layout…",
                        () -> FileDialogs.open("Import layout", false, LayoutFile.ENDING)
                                .forEach(LayoutActions::importFrom)),
                new MenuEntry("Reset layout", Perspectives::reset)));
        if (!Perspectives.layoutName().isEmpty()) {
            manage.add(new MenuEntry(
                    "Leave this layout",
                    () -> Perspectives.showOwn(Sessions.active().domain())));
        }
        if (!LayoutStore.names().isEmpty()) {
            manage.add(new MenuEntry("Delete a layout…", LayoutActions::delete));
        }
        return List.of(manage);
    }

    public static void show(String name) {
        LayoutStore.find(name).ifPresent(Perspectives::apply);
    }

    public static void saveAs() {
        Questions.text("Save layout", "A name for this arrangement of views:", Perspectives.layoutName())
                .map(FileDialogs::fileName)
                .filter(name -> name.equals(Perspectives.layoutName()) || mayReplace(name))
                .ifPresent(name -> {
                    LayoutStore.save(Perspectives.current().named(name));
                    Perspectives.nameCurrent(name);
                    Windows.status("Saved the layout “" + name + "”.");
                });
    }

    public static void importFrom(Path file) {
        Layout read = LayoutFile.read(file);
        Layout layout = read.named(FileDialogs.fileName(read.name().isEmpty() ? FileDialogs.stem(file) : read.name()));
        if (LayoutStore.find(layout.name()).equals(Optional.of(layout)) || mayReplace(layout.name())) {
            LayoutStore.save(layout);
            Perspectives.apply(layout);
        }
    }

    /** Writes the views as they stand beside a method or job, and returns the name by which that refers to them. */
    public static String attach(Path method) {
        String name = FileDialogs.stem(method) + "." + LayoutFile.ENDING;
        LayoutFile.write(currentNamed(FileDialogs.stem(method)), method.resolveSibling(name));
        return name;
    }

    /** Applies the layout that a method or job names: a file beside it, or else a saved layout. */
    public static void applyAttached(Path method, Job job) {
        for (String name : job.settings().texts(Signature.LAYOUT)) {
            try {
                Path beside = method.resolveSibling(name);
                Layout layout = Files.isRegularFile(beside)
                        ? LayoutFile.read(beside)
                        : LayoutStore.find(name)
                                .orElseThrow(() -> new InputException(name, "", "no such file or saved layout"));
                String shown = layout.name().isEmpty() ? FileDialogs.stem(beside) : layout.name();
                Perspectives.apply(new Layout(shown, Sessions.active().domain().perspective(), layout.window()));
            } catch (InputException | InvalidPathException e) {
                Notices.show(method.getFileName() + " opens without its layout. " + e.getMessage());
            }
        }
    }

    public static void export() {
        FileDialogs.save(
                        "Export layout",
                        currentNamed(Sessions.active().domain().name()).name(),
                        LayoutFile.ENDING)
                .ifPresent(file -> {
                    LayoutFile.write(currentNamed(FileDialogs.stem(file)), file);
                    Windows.status("Exported " + file + ".");
                });
    }

    private static void delete() {
        Questions.pick("Delete a layout", "The layout to delete:", LayoutStore.names(), name -> name)
                .ifPresent(name -> {
                    LayoutStore.delete(name);
                    if (name.equals(Perspectives.layoutName())) {
                        Perspectives.showOwn(Sessions.active().domain());
                    }
                    Perspectives.CHANGES.fire();
                });
    }

    private static Layout currentNamed(String otherwise) {
        Layout layout = Perspectives.current();
        return layout.name().isEmpty() ? layout.named(otherwise) : layout;
    }

    private static boolean mayReplace(String name) {
        return !LayoutStore.names().contains(name)
                || Questions.confirm("Replace layout", "There is a layout “" + name + "” already.", "Replace");
    }
}
