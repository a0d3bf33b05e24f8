package org.eluate.analysis.peaks.internal.detection;

/** One peak's baseline from its start to its end, with the letters that say how it starts and ends. */
record Slice(Line baseline, String code) {}
