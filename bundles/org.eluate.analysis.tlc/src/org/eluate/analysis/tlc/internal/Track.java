package org.eluate.analysis.tlc.internal;

import java.util.OptionalDouble;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;

/**
 * The way from the origin to the front, in whole pixels, up or down the image.
 *
 * @param marked whether the analyst marked both ends, without which there is no Rf
 */
record Track(double origin, double front, boolean marked) {
    private static final int LEAST_LENGTH = 20;

    static Track of(Settings settings, Scan scan) {
        OptionalDouble origin = settings.get(PlateSettings.ORIGIN);
        OptionalDouble front = settings.get(PlateSettings.FRONT);
        Track track = new Track(origin.orElse(0), front.orElse(scan.rows()), origin.isPresent() && front.isPresent());
        if (Math.max(track.origin, track.front) > scan.rows()) {
            throw new InputException(
                    "the origin and the front must lie within the image's height of " + scan.rows() + " px");
        } else if (track.length() < LEAST_LENGTH) {
            throw new InputException("the origin and the front must be at least " + LEAST_LENGTH + " px apart");
        }
        return track;
    }

    int length() {
        return (int) Math.abs(Math.round(front) - Math.round(origin));
    }

    /** The row of the image at a count of steps from the origin. */
    int row(int step) {
        return front > origin ? (int) Math.round(origin) + step : (int) Math.round(origin) - 1 - step;
    }

    /** The height of the middle of a step, which may be fractional. */
    double height(double step) {
        return Math.round(origin) + Math.signum(front - origin) * (step + 0.5);
    }

    double rf(double step) {
        return (height(step) - origin) / (front - origin);
    }
}
