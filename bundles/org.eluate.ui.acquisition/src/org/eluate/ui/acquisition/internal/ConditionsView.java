package org.eluate.ui.acquisition.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eluate.acquisition.Conditions;
import org.eluate.core.Extensions;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Setting;
import org.eluate.project.Project;
import org.eluate.runtime.Plugins;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.PlainView;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;
import org.eluate.ui.widgets.SettingsForm;

/** Where runs go, what processes them, the ports, and the settings of the chosen drivers. */
public final class ConditionsView extends PlainView {
    private static final String ENDING = ".conditions";

    private final Extensions installed = Plugins.engine().extensions();
    private final Instrument instrument = Instrument.get();

    @Override
    protected void fill(Composite parent) {
        Composite body = new Scroller(parent, 10).body();
        Composite places = Controls.row(body, 2);
        Label folder = Controls.paragraph(places, "", Look.INK);
        Button chooseFolder = Controls.button(places, "Folder…", () -> chooseFolder(parent.getShell()));
        Label method = Controls.paragraph(places, "", Look.INK);
        menuButton(places, "Method…", () -> methods(parent.getShell()));
        Composite actions = Controls.row(body, 3);
        Composite holder = Controls.row(body, 1);
        menuButton(actions, "Ports…", () -> ports(holder));
        Controls.button(
                actions,
                "Load…",
                () -> ask(parent.getShell(), SWT.OPEN, ENDING).ifPresent(file -> {
                    instrument.setConditions(Conditions.read(file, installed));
                    rebuild(holder);
                }));
        Controls.button(
                actions,
                "Save…",
                () -> ask(parent.getShell(), SWT.SAVE, ENDING)
                        .ifPresent(file -> Conditions.write(instrument.conditions(), file)));
        Label locked = Controls.paragraph(body, "Changes apply from the next press of Start.", Look.MUTED);
        locked.moveAbove(holder);
        rebuild(holder);
        Instrument.watch(parent, () -> {
            boolean inProject = Workspace.projectFolder().isPresent();
            StatusBar.set(
                    folder,
                    (inProject ? "Project: " : "Folder: ") + instrument.folder().getFileName());
            folder.setToolTipText(instrument.folder().toString());
            chooseFolder.setEnabled(!inProject);
            StatusBar.set(
                    method,
                    instrument
                            .method()
                            .map(file -> "Method: " + file.getFileName())
                            .orElse("No method"));
            if (Controls.reveal(locked, instrument.station().snapshot().state().isBusy())) {
                Scroller.reflow(locked);
            }
        });
    }

    private void rebuild(Composite holder) {
        Controls.clear(holder);
        SettingsForm form =
                new SettingsForm(holder, Conditions.relevant(installed, instrument.conditions()), (setting, values) -> {
                    instrument.setConditions(values);
                    if (List.of(Conditions.DRIVER.key(), Conditions.VALVE_DRIVER.key())
                            .contains(setting.key())) {
                        holder.getDisplay().asyncExec(() -> rebuildIfOpen(holder));
                    }
                });
        Controls.wide(form);
        form.show(instrument.conditions());
        Scroller.reflow(form);
    }

    private void rebuildIfOpen(Composite holder) {
        if (!holder.isDisposed()) {
            rebuild(holder);
        }
    }

    private List<MenuEntry> ports(Composite holder) {
        List<MenuEntry> entries = new ArrayList<>();
        List<String> found = Conditions.ports(installed);
        List<Setting<?>> relevant = Conditions.relevant(installed, instrument.conditions());
        for (Setting<String> port : List.of(Conditions.PORT, Conditions.VALVE_PORT)) {
            for (String name : relevant.contains(port) ? found : List.<String>of()) {
                entries.add(new MenuEntry(port.label() + ": " + name, () -> {
                    instrument.setConditions(instrument.conditions().with(port, name));
                    rebuild(holder);
                }));
            }
        }
        String none =
                found.isEmpty() ? "No serial port is found; its name can still be typed" : "This driver needs no port";
        return entries.isEmpty() ? List.of(new MenuEntry(none, () -> {})) : entries;
    }

    private List<MenuEntry> methods(Shell shell) {
        return List.of(
                new MenuEntry(
                        "Process each run with a method…",
                        () -> ask(shell, SWT.OPEN, "." + JobFile.METHOD_ENDING)
                                .ifPresent(file -> instrument.setMethod(Optional.of(file)))),
                new MenuEntry("No method", () -> instrument.setMethod(Optional.empty())));
    }

    private static void menuButton(Composite parent, String text, Supplier<List<MenuEntry>> entries) {
        Menu menu = new Menu(parent);
        parent.addListener(SWT.Dispose, event -> menu.dispose());
        Controls.button(parent, text, () -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            for (MenuEntry entry : entries.get()) {
                MenuItem item = new MenuItem(menu, SWT.PUSH);
                item.setText(Controls.literal(entry.label()));
                item.addListener(SWT.Selection, event -> Workspace.attempt(entry.action()));
            }
            menu.setVisible(true);
        });
    }

    private void chooseFolder(Shell shell) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Where runs go while no project is open");
        dialog.setFilterPath(instrument.folder().toString());
        dialog.openDialog().map(Path::of).ifPresent(instrument::setFolder);
    }

    private Optional<Path> ask(Shell shell, int style, String ending) {
        FileDialog dialog = new FileDialog(shell, style);
        Path methods = instrument.folder().resolve(Project.METHODS);
        dialog.setFilterPath((Files.isDirectory(methods) ? methods : instrument.folder()).toString());
        dialog.setFilterExtensions("*" + ending);
        dialog.setFileName(style == SWT.SAVE ? "run" + ending : "");
        dialog.setOverwrite(true);
        return dialog.openDialog().map(Path::of);
    }
}
