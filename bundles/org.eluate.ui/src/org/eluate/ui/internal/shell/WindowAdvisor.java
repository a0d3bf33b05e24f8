package org.eluate.ui.internal.shell;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimBar;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eluate.project.Project;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.layout.Perspectives;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.Batch;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;

/** Sets up the window: its size, its title, and the bar of perspectives in place of Eclipse's toolbar. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST = new Point(1920, 1080);

    WindowAdvisor(IWorkbenchWindowConfigurer window) {
        super(window);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(screen.width, LARGEST.x), Math.min(screen.height, LARGEST.y)));
        window.setShowCoolBar(true);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
        window.setTitle("Eluate");
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Shell shell = window.getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        if (screen.width <= LARGEST.x) {
            shell.setBounds(screen);
        }
        addHeader(window);
        Command.activateAll(window);
        IStatusLineManager status =
                getWindowConfigurer().getActionBarConfigurer().getStatusLineManager();
        Windows.useStatusLine(status::setMessage);
        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                Sessions.perspectiveActivated(perspective.getId());
                Perspectives.CHANGES.fire();
            }
        });
        Sessions.CHANGES.listen(shell, this::retitle);
        Projects.CHANGES.listen(shell, this::retitle);
        Perspectives.CHANGES.listen(shell, this::retitle);
        // Files may have been changed in another program meanwhile.
        shell.addListener(
                SWT.Activate, event -> Windows.later(() -> Sessions.active().recalculateIfFilesChanged()));
    }

    private static void addHeader(IWorkbenchWindow window) {
        EModelService models = window.getService(EModelService.class);
        MTrimBar top = models.getTrim((MTrimmedWindow) window.getService(MWindow.class), SideValue.TOP);
        List.copyOf(top.getChildren()).forEach(child -> child.setToBeRendered(false));
        MToolControl header = models.createModelElement(MToolControl.class);
        header.setElementId("org.eluate.ui.header");
        header.setContributionURI("bundleclass://org.eluate.ui/" + Header.class.getName());
        header.getTags().add("stretch");
        top.getChildren().add(header);
        top.setToBeRendered(true);
        top.setVisible(true);
    }

    private void retitle() {
        JobSession session = Sessions.active();
        String work = session.origin().name().isEmpty()
                ? Batch.subject(session.job())
                : session.origin().name();
        getWindowConfigurer()
                .setTitle(Stream.of(
                                (session.unsaved().isEmpty() ? "" : "*") + work,
                                Projects.current().map(Project::name).orElse(""),
                                Perspectives.layoutName(),
                                "Eluate")
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" – ")));
    }
}
