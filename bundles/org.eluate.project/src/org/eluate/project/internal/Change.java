package org.eluate.project.internal;

/** What an audit entry says, before it has its place in the chain. */
record Change(String action, String subject, String oldValue, String newValue, String reason) {
    static final String ADD_RAW = "add raw file";
    static final String SAVE = "save result";
    static final String LOCK = "lock result";
}
