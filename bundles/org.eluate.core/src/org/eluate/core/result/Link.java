package org.eluate.core.result;

import org.eluate.core.job.Job;

/**
 * A step back along the chain behind a number, such as to its calibration or its peak.
 *
 * @param label the menu entry, such as {@code Show the peak}
 * @param job what the workbench opens
 * @param focus the row to select there as {@code table:row}, counted from 0; or a part's key; or an empty string
 */
public record Link(String label, Job job, String focus) {}
