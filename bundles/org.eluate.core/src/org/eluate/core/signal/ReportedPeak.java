package org.eluate.core.signal;

import java.util.Optional;

/**
 * A row of the peak table that an instrument file carries. A number that the file does not give is NaN.
 *
 * @param name the compound, or an empty string
 * @param area in the unit of the signal × seconds
 * @param height in the unit of the signal
 * @param baseline the limits, if the file gives them; its values are NaN if it gives only the times
 */
public record ReportedPeak(String name, double rtMin, double area, double height, Optional<Baseline> baseline) {}
