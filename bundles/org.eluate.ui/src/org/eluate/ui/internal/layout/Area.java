package org.eluate.ui.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A part of the window: a stack of views, or smaller areas side by side or one above the other.
 *
 * @param share its size, relative to the shares of its neighbours
 */
public sealed interface Area {
    double share();

    /** Every view in it. */
    Stream<String> allViews();

    /** This area with only some of its views; empty if none is left. */
    Optional<Area> keeping(Predicate<String> view);

    Area sized(double newShare);

    record Stack(double share, List<String> views, String front) implements Area {
        @Override
        public Stream<String> allViews() {
            return views.stream();
        }

        @Override
        public Optional<Area> keeping(Predicate<String> view) {
            List<String> kept = views.stream().filter(view).toList();
            return kept.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Stack(share, kept, kept.contains(front) ? front : kept.get(0)));
        }

        @Override
        public Area sized(double newShare) {
            return new Stack(newShare, views, front);
        }
    }

    record Split(double share, boolean sideBySide, List<Area> areas) implements Area {
        @Override
        public Stream<String> allViews() {
            return areas.stream().flatMap(Area::allViews);
        }

        @Override
        public Optional<Area> keeping(Predicate<String> view) {
            List<Area> kept =
                    areas.stream().flatMap(area -> area.keeping(view).stream()).toList();
            return kept.size() < 2
                    ? kept.stream().findFirst().map(only -> only.sized(share))
                    : Optional.of(new Split(share, sideBySide, kept));
        }

        @Override
        public Area sized(double newShare) {
            return new Split(newShare, sideBySide, areas);
        }
    }
}
