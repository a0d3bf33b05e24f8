package org.eluate.core.analysis;

import java.util.List;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;

/**
 * A calculation: the extension point {@code org.eluate.core.analyses}. From what it declares it gets a command, a form,
 * a result view and every report format. It keeps no state, and its result depends on its {@link Context} alone.
 */
public interface Analysis {
    /** The files that it takes. The first input is a command's arguments; the others are its options. */
    List<Input> inputs();

    /** Its settings, in the order of the form. The settings for reading its inputs are added for it. */
    default List<Setting<?>> settings(Extensions installed) {
        return List.of();
    }

    /** The manual edits that it understands. Any other is refused before it runs. */
    default List<EditAction> editActions() {
        return List.of();
    }

    /**
     * Calculates.
     *
     * @throws InputException if the input allows no result at all
     */
    Result run(Context context);
}
