package org.eluate.runtime.internal;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eluate.core.signal.Run;

/** The runs used last, so that a changed setting or a batch's shared blank is not read again. */
final class RunCache {
    private static final int MOST_RUNS = 32;

    private final Map<String, SoftReference<Run>> runs = new LinkedHashMap<>(MOST_RUNS, 0.75f, true);

    Run get(String key, Supplier<Run> reader) {
        synchronized (runs) {
            SoftReference<Run> known = runs.get(key);
            Run run = known == null ? null : known.get();
            if (run != null) {
                return run;
            }
        }
        Run run = reader.get();
        synchronized (runs) {
            runs.put(key, new SoftReference<>(run));
            if (runs.size() > MOST_RUNS) {
                runs.remove(runs.keySet().iterator().next());
            }
        }
        return run;
    }
}
