package org.eluate.core;

import java.util.List;
import java.util.Optional;

/** The installed plug-ins. An extension point is named by its interface, such as {@code Format.class}. */
public interface Extensions {
    /** The contributions to one extension point, ordered by id. */
    <T> List<Extension<T>> all(Class<T> point);

    /** The contribution with this id, if it is installed. */
    default <T> Optional<Extension<T>> find(Class<T> point, String id) {
        return all(point).stream().filter(each -> each.id().equals(id)).findFirst();
    }

    /**
     * The contribution with this id.
     *
     * @throws InputException listing the installed ones, if there is none
     */
    default <T> Extension<T> require(Class<T> point, String id) {
        return find(point, id).orElseThrow(() -> {
            List<String> installed = all(point).stream().map(Extension::id).toList();
            return new InputException(
                    "no plug-in named '" + id + "' is installed; there are: " + String.join(", ", installed));
        });
    }
}
