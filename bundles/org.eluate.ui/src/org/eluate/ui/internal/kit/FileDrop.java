package org.eluate.ui.internal.kit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Files that are dragged onto a control, from the desktop or from the project tree. */
public final class FileDrop {
    private FileDrop() {}

    public static void accept(Control control, Consumer<List<Path>> dropped) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new Copying(dropped));
    }

    @NonNullByDefault({})
    private static final class Copying extends DropTargetAdapter {
        private final Consumer<@NonNull List<@NonNull Path>> dropped;

        Copying(Consumer<@NonNull List<@NonNull Path>> dropped) {
            this.dropped = dropped;
        }

        // Accepting a move would let the file manager delete the original.
        @Override
        public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void dragOperationChanged(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
                Windows.later(() -> Failures.attempt(() -> dropped.accept(paths(names))));
            }
        }
    }

    private static List<Path> paths(String[] names) {
        return Arrays.stream(names).map(Path::of).toList();
    }
}
