package org.eluate.ui;

/** The ids of the generic views. */
public final class ViewIds {
    /** The project tree. */
    public static final String PROJECT = "org.eluate.ui.project";
    /** The plots of the result. */
    public static final String PICTURE = "org.eluate.ui.picture";
    /** The tables of the result. */
    public static final String TABLES = "org.eluate.ui.tables";
    /** The values and the text of the result. */
    public static final String SUMMARY = "org.eluate.ui.summary";
    /** The checks with their working. */
    public static final String CHECKS = "org.eluate.ui.checks";
    /** The warnings. */
    public static final String WARNINGS = "org.eluate.ui.warnings";
    /** The editable input tables. */
    public static final String DATA = "org.eluate.ui.data";
    /** The inputs, settings and manual edits. */
    public static final String SETTINGS = "org.eluate.ui.settings";
    /** The project's audit trail. */
    public static final String AUDIT = "org.eluate.ui.audit";
    /** The installed plug-ins. */
    public static final String PLUGINS = "org.eluate.ui.plugins";
    /** The welcome page. */
    public static final String WELCOME = "org.eluate.ui.welcome";

    private ViewIds() {}
}
