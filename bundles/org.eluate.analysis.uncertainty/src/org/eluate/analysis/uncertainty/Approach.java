package org.eluate.analysis.uncertainty;

/** The ways of evaluating an uncertainty, in the order of the table that compares them. */
public enum Approach {
    /** First-order propagation through a model. */
    GUM("GUM"),
    /** Propagation of distributions through the same model. */
    MONTE_CARLO("Monte Carlo"),
    /** The reproducibility of an interlaboratory study. */
    TOP_DOWN("Top-down"),
    /** Intermediate precision, recovery and robustness. */
    BARWICK_ELLISON("Barwick and Ellison"),
    /** The scatter of the robustness runs. */
    VARIABILITY("Variability"),
    /** Triangular fuzzy numbers through the model. */
    FUZZY("Fuzzy");

    private final String label;

    Approach(String label) {
        this.label = label;
    }

    /** Its name for people. */
    public String label() {
        return label;
    }
}
