package org.eluate.analysis.quantitation.internal;

import java.util.List;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;

/** From the raw files of a sequence to its results. */
public final class QuantifyAnalysis implements Analysis {
    @Override
    public List<Input> inputs() {
        return Sequence.inputs();
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return Sequence.settings(installed);
    }

    @Override
    public List<EditAction> editActions() {
        return Sequence.EDIT_ACTIONS;
    }

    @Override
    public Result run(Context context) {
        Input table = inputs().get(0);
        return Sequence.quantify(context, table, Sequence::portion)
                .finish(Result.builder("Quantitation of " + context.file(table).getFileName()));
    }
}
