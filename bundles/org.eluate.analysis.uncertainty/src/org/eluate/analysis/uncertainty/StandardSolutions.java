package org.eluate.analysis.uncertainty;

/** The names by which views and other analyses use a tree of standard solutions. */
public final class StandardSolutions {
    /** The id of the analysis. */
    public static final String ANALYSIS = "standards";

    /** The key of the setting whose rows are reagents and solutions. */
    public static final String SOLUTIONS = "solution";

    /** The key of the setting whose rows are balances, flasks and pipettes. */
    public static final String EQUIPMENT = "equipment";

    /**
     * The key of the table with the {@code name}, {@code parent}, {@code concentration}, {@code u} and {@code unit} of
     * each reagent and solution. Every row comes after its parent's.
     */
    public static final String STANDARDS = "standards";

    /** The key of the table of balances, flasks and pipettes. */
    public static final String REGISTER = "register";

    private StandardSolutions() {}
}
