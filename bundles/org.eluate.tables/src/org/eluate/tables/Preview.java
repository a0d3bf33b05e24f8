package org.eluate.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eluate.core.table.DataTable;

/**
 * How a grid is understood, for the analyst to confirm or correct.
 *
 * @param headerRow the header's index in {@link Grid#rows()}; -1 if there is none
 * @param columns for each column, what follows {@code key=} in the setting {@code column} to choose it
 * @param mapping for the key of each field that was found, the indexes of its columns; several for replicates
 * @param doubts all that the grid leaves open
 * @param table the table, unless there is a problem
 * @param problem why the grid cannot be read as it stands, or an empty string
 */
public record Preview(
        Grid grid,
        int headerRow,
        List<String> columns,
        Map<String, List<Integer>> mapping,
        List<Doubt> doubts,
        Optional<DataTable> table,
        String problem) {
    public Preview {
        columns = List.copyOf(columns);
        mapping = Map.copyOf(mapping);
        doubts = List.copyOf(doubts);
    }
}
