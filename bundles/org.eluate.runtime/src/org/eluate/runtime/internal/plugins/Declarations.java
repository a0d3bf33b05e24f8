package org.eluate.runtime.internal.plugins;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eluate.runtime.Plugins.Status;

/** What the installed bundles declare in their {@code plugin.xml}. */
interface Declarations {
    /** One element, with the means to make the object that it names. */
    record Element(
            String point,
            String bundle,
            String version,
            boolean dropIn,
            Map<String, String> attributes,
            Callable<Object> factory) {}

    /** The version of Eluate. */
    String version();

    List<Element> elements();

    /** The drop-in jars that were refused. */
    List<Status> refused();
}
