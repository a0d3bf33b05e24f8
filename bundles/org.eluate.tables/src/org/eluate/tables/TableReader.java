package org.eluate.tables;

import java.nio.file.Path;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;

/** The one reader of tables. */
public final class TableReader {
    private TableReader() {}

    /** Reads a table and matches its columns to the fields. */
    public static DataTable read(Path file, List<Field> fields, Settings reading) {
        throw new InputException(file.toString(), "", "tables cannot be read yet");
    }
}
