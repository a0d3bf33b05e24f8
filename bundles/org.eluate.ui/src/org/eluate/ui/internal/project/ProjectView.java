package org.eluate.ui.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eluate.core.analysis.Input;
import org.eluate.project.Project;
import org.eluate.project.SavedResult;
import org.eluate.runtime.Plugins;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.PlainView;
import org.eluate.ui.ViewIds;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.files.Reports;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.FileDrop;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.MessagePane;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.internal.views.InputActions;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** The open project as a tree. Its files can be dragged onto inputs; files dropped on it become raw files. */
public final class ProjectView extends PlainView {
    @Override
    protected void fill(Composite parent) {
        Content content = new Content(parent);
        Projects.CHANGES.listen(parent, content::refresh);
        content.refresh();
    }

    private static final class Content {
        private final Label title;
        private final Tree tree;
        private final MessagePane message;
        private final Map<String, Boolean> expanded = new HashMap<>();
        private List<Node> shown = List.of();

        Content(Composite parent) {
            Controls.column(parent);
            title = Controls.paragraph(parent, "", Look.INK);
            title.setFont(Look.bold());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(20, SWT.DEFAULT)
                    .indent(8, 6)
                    .applyTo(title);
            tree = new Tree(parent, SWT.MULTI);
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(20, 20)
                    .indent(0, 4)
                    .applyTo(tree);
            message = new MessagePane(parent);
            Controls.fill(message);
            tree.addListener(SWT.DefaultSelection, event -> Failures.attempt(this::open));
            tree.addListener(SWT.Expand, event -> expanded.put(((Node) event.item.getData()).key(), true));
            tree.addListener(SWT.Collapse, event -> expanded.put(((Node) event.item.getData()).key(), false));
            tree.addListener(
                    SWT.MouseMove, event -> tree.setToolTipText(tip(tree.getItem(new Point(event.x, event.y)))));
            Menus.attach(tree, this::menu);
            FileDrop.accept(tree, this::dropped);
            FileDrop.accept(message, this::dropped);
            DragSource source = new DragSource(tree, DND.DROP_COPY);
            source.setTransfer(FileTransfer.getInstance());
            source.addListener(DND.DragStart, event -> event.doit = !files().isEmpty());
            source.addListener(
                    DND.DragSetData,
                    event -> event.data = files().stream().map(Path::toString).toArray(String[]::new));
        }

        void refresh() {
            Optional<Project> project = Projects.current();
            List<Node> roots = project.map(Node::roots).orElse(List.of());
            title.setText(Controls.literal(
                    project.map(open -> open.name() + (open.readOnlyReason().isEmpty() ? "" : " (read-only)"))
                            .orElse("")));
            if (!roots.equals(shown)) {
                shown = roots;
                tree.setToolTipText("");
                tree.removeAll();
                roots.forEach(node -> describe(new TreeItem(tree, SWT.NONE), node));
            }
            if (project.isEmpty()) {
                message.show(
                        "",
                        "",
                        "A project keeps raw files, methods and results together, with an audit trail.",
                        List.of(
                                new MenuEntry("New project…", ProjectActions::create),
                                new MenuEntry("Open project…", ProjectActions::browse)));
            } else {
                message.show("", "", "The project is empty. Drop instrument files here.", List.of(addRaw()));
            }
            Controls.reveal(tree, !roots.isEmpty());
            Controls.reveal(message, roots.isEmpty());
            title.requestLayout();
        }

        private void describe(TreeItem item, Node node) {
            item.setText(node.label());
            item.setImage(Look.icon(node.icon()));
            item.setData(node);
            node.children().forEach(child -> describe(new TreeItem(item, SWT.NONE), child));
            item.setExpanded(expanded.getOrDefault(
                    node.key(), node.result().isEmpty() && !node.key().equals("Other files")));
        }

        private static String tip(@Nullable TreeItem item) {
            return item != null && item.getData() instanceof Node node
                    ? Controls.literal(node.result()
                            .map(saved -> saved + "\nSaved by " + saved.who() + " at " + saved.time()
                                    + (saved.isLocked() ? "\nLocked by " + saved.lockedBy() : ""))
                            .orElse(node.key()))
                    : "";
        }

        private List<Node> selection() {
            return Arrays.stream(tree.getSelection())
                    .map(item -> (Node) item.getData())
                    .toList();
        }

        private List<Path> files() {
            return selection().stream().flatMap(node -> node.file().stream()).toList();
        }

        private Optional<SavedResult> result() {
            return selection().stream().flatMap(node -> node.result().stream()).findFirst();
        }

        private void open() {
            if (!files().isEmpty()) {
                Opener.open(files());
            } else {
                result().ifPresent(ProjectActions::open);
            }
        }

        private void dropped(List<Path> dropped) {
            if (Projects.writableFolder().isEmpty() || dropped.stream().anyMatch(Opener::isOwnFile)) {
                Opener.open(dropped);
            } else if (!dropped.equals(files())) {
                ProjectActions.addRaw(dropped);
            }
        }

        private static MenuEntry addRaw() {
            return new MenuEntry(
                    "Add raw files…", () -> ProjectActions.addRaw(FileDialogs.open("Add raw files", true)));
        }

        private List<List<MenuEntry>> menu() {
            List<MenuEntry> chosen = new ArrayList<>();
            List<MenuEntry> reports = new ArrayList<>();
            if (!files().isEmpty() || result().isPresent()) {
                chosen.add(new MenuEntry("Open", this::open));
            }
            if (!files().isEmpty()) {
                Sessions.active().signature().stream()
                        .flatMap(signature -> signature.inputs().stream())
                        .filter(input -> input.kind() == Input.Kind.OTHER || !Opener.isOwnFile(files().get(0)))
                        .forEach(input -> chosen.add(new MenuEntry(
                                "Use for “" + input.label() + "”", () -> InputActions.add(input, files()))));
            }
            result().ifPresent(saved -> {
                Project project = Projects.require();
                if (!saved.isLocked()) {
                    chosen.add(
                            new MenuEntry("Lock version " + saved.version() + "…", () -> ProjectActions.lock(saved)));
                }
                Reports.menu(saved.toString(), progress -> project.recompute(saved, Plugins.engine(), progress))
                        .forEach(entry -> reports.add(new MenuEntry("Export as " + entry.label(), entry.action())));
            });
            return List.of(
                    chosen,
                    reports,
                    List.of(
                            addRaw(),
                            new MenuEntry("Audit trail", () -> Windows.showView(ViewIds.AUDIT)),
                            new MenuEntry("Verify project", ProjectActions::verify),
                            new MenuEntry("Refresh", Projects.CHANGES::fire)));
        }
    }
}
