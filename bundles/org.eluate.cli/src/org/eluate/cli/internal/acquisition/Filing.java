package org.eluate.cli.internal.acquisition;

import java.nio.file.Path;
import org.eluate.acquisition.Acquired;
import org.eluate.cli.internal.Console;
import org.eluate.core.InputException;
import org.eluate.project.Project;
import org.eluate.runtime.support.UserPreferences;

/** Enters runs in the audit trail of a project, which is held only for that moment. */
record Filing(Path folder, Console console) {
    void enter(Acquired run) {
        if (Project.isProject(folder) && !run.files().isEmpty()) {
            try (Project project = Project.open(folder, UserPreferences.load().analyst())) {
                run.enterInto(project);
            } catch (InputException e) {
                console.error(run.name() + " is stored, but not yet in the audit trail: " + e.getMessage());
            }
        }
    }
}
