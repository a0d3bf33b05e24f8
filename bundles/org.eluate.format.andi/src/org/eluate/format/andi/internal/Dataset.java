package org.eluate.format.andi.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The variables and attributes of a netCDF file, whichever container holds them. */
interface Dataset {
    /** The global attributes, as text. */
    Map<String, String> attributes();

    /** An attribute of a variable as text, or an empty string. */
    String attribute(String variable, String name);

    /** All values of a numeric variable, as they are stored; none if it is absent. */
    double[] numbers(String variable) throws IOException;

    /** The rows of a matrix of characters; none if it is absent. */
    List<String> strings(String variable) throws IOException;
}
