package org.eluate.analysis.peaks;

/**
 * The noise of a quiet stretch of a signal, about the straight line through it. The figures are NaN if the signal has
 * no such stretch.
 *
 * @param sd the standard deviation
 * @param driftPerMin the slope of that line
 */
public record Noise(double fromMin, double toMin, double sd, double peakToPeak, double driftPerMin) {}
