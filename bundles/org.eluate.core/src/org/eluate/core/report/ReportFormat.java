package org.eluate.core.report;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes results as a document: the extension point {@code org.eluate.core.reports}. Its id is the ending of its files.
 */
public interface ReportFormat {
    /** Writes every part, warning and verdict, with the provenance. Users' text must stay text. */
    void write(Report report, OutputStream out) throws IOException;
}
