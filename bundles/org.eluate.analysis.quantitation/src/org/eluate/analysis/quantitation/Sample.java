package org.eluate.analysis.quantitation;

import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/**
 * One analyte in one thing that was measured.
 *
 * @param row its place in the order of measurement, from 1
 * @param file its run as the analyst wrote it, or an empty string
 * @param name shared by the replicates of a sample; may be empty
 * @param identity the arguments by which {@link Exclusions#EXCLUDE} names it
 * @param exclusion why the analyst left it out, or an empty string
 */
public record Sample(
        int row, String file, String name, Role role, String analyte, Settings identity, String exclusion) {
    /** What to call it in a sentence. */
    public String label() {
        return !file.isEmpty() ? fileName() : name.isEmpty() ? "row " + row : name + " (row " + row + ")";
    }

    /** What names it in the key of a check. */
    public String key() {
        return Labels.key(file.isEmpty() ? label() : file);
    }

    /** The name of its run, without the folders. */
    public String fileName() {
        return file.replaceFirst("^.*[/\\\\](?=.)", "");
    }

    /** Whether it has this role and was not left out. */
    public boolean countsAs(Role wanted) {
        return role == wanted && exclusion.isEmpty();
    }
}
