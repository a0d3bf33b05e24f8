package org.eluate.core.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eluate.core.result.Part;

/**
 * The description of a picture, from which the screen, SVG and PDF are all drawn.
 *
 * @param key its stable name, in {@code snake_case}
 * @param top a second scale along the top, whose {@link Axis#ticks()} stand at values of x
 * @param layers drawn first to last
 */
public record Plot(String key, String title, Axis x, Axis y, Optional<Axis> top, List<Layer> layers) implements Part {
    public Plot {
        layers = List.copyOf(layers);
    }

    /** A plot with two axes. */
    public static Plot of(String key, String title, Axis x, Axis y, List<? extends Layer> layers) {
        return new Plot(key, title, x, y, Optional.empty(), List.copyOf(layers));
    }

    /** This plot with a second scale along the top. */
    public Plot withTop(Axis axis) {
        return new Plot(key, title, x, y, Optional.of(axis), layers);
    }

    /** This plot with more layers over its own. */
    public Plot plus(List<? extends Layer> more) {
        List<Layer> all = new ArrayList<>(layers);
        all.addAll(more);
        return new Plot(key, title, x, y, top, all);
    }

    @Override
    public Plot prefixed(String prefix) {
        return new Plot(
                prefix + key,
                title,
                x,
                y,
                top,
                layers.stream().map(each -> each.prefixed(prefix)).toList());
    }
}
