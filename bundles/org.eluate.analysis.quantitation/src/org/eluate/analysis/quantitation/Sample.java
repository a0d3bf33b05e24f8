package org.eluate.analysis.quantitation;

/**
 * One analyte in one thing that was measured.
 *
 * @param row its place in the order of measurement, from 1
 * @param file its run as the analyst wrote it, or an empty string
 * @param name shared by the replicates of a sample; may be empty
 * @param exclusion why the analyst left it out, or an empty string
 */
public record Sample(int row, String file, String name, Role role, String analyte, String exclusion) {
    /** What to call it in a sentence. */
    public String label() {
        return !file.isEmpty() ? file : name.isEmpty() ? "row " + row : name + " (row " + row + ")";
    }

    /** Whether it has this role and was not left out. */
    public boolean countsAs(Role wanted) {
        return role == wanted && exclusion.isEmpty();
    }
}
