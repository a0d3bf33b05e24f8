package org.eluate.analysis.peaks.internal;

import java.nio.file.Path;
import java.util.List;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;

public final class PeaksAnalysis implements Analysis {
    private static final Input RUN = Input.run(Integrator.RUN, "The run").each();

    @Override
    public List<Input> inputs() {
        return List.of(RUN);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return Integrator.settings(installed);
    }

    @Override
    public List<EditAction> editActions() {
        return Integrator.EDIT_ACTIONS;
    }

    @Override
    public Result run(Context context) {
        Path file = context.file(RUN);
        Integration found = Integrator.integrate(
                context.readSignal(file),
                context.settings(),
                context.job().edits(),
                context.extensions(),
                context.progress());
        return Result.builder("Peaks of " + file.getFileName())
                .add(found.plot())
                .add(found.table())
                .attach(found)
                .build();
    }
}
