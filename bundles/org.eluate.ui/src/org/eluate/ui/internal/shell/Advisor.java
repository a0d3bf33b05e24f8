package org.eluate.ui.internal.shell;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.statushandlers.AbstractStatusHandler;
import org.eclipse.ui.statushandlers.StatusAdapter;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eluate.ui.internal.data.Drafts;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.files.Saving;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.layout.Perspectives;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;

/** Starts and ends the workbench, and sees that unsaved work and unexpected faults are told of. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
    private final String[] files;

    Advisor(String[] files) {
        this.files = files;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Domains.START;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WindowAdvisor(window);
    }

    @Override
    public void postStartup() {
        PreferenceManager pages = PlatformUI.getWorkbench().getPreferenceManager();
        pages.remove("org.eclipse.ui.preferencePages.Workbench");
        Windows.later(() -> Failures.attempt(
                () -> Opener.open(Arrays.stream(files).map(Path::of).toList())));
    }

    @Override
    public boolean preShutdown() {
        if (!Sessions.all().stream().allMatch(Saving::mayDiscard)) {
            return false;
        }
        Sessions.all().forEach(JobSession::cancel);
        Perspectives.remember();
        return true;
    }

    @Override
    public void postShutdown() {
        Projects.close();
        Drafts.discardAll();
    }

    @Override
    public void eventLoopException(Throwable failure) {
        Notices.show(Failures.describe(failure));
    }

    @Override
    public AbstractStatusHandler getWorkbenchErrorHandler() {
        return new AbstractStatusHandler() {
            @Override
            public void handle(StatusAdapter adapter, int style) {
                IStatus status = adapter.getStatus();
                if ((style & StatusManager.LOG) != 0) {
                    StatusManager.getManager().addLoggedStatus(status);
                    ILog.of(Advisor.class).log(status);
                }
                if ((style & (StatusManager.SHOW | StatusManager.BLOCK)) != 0) {
                    Windows.later(() -> Notices.show(status.getMessage()));
                }
            }
        };
    }
}
