package org.eluate.runtime.internal;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eluate.core.signal.Run;

/** The runs used last, so that a changed setting or a batch's shared blank is not read again. */
final class RunCache {
    private static final int MOST_RUNS = 32;

    private record Kept(String hash, SoftReference<Run> run) {}

    private final Map<String, Kept> runs = new LinkedHashMap<>(MOST_RUNS, 0.75f, true);

    /** The hash is asked for as late as can be, since it may still be on its way. */
    Run get(String key, Supplier<String> hash, Supplier<Run> reader) {
        Kept known;
        synchronized (runs) {
            known = runs.get(key);
        }
        Run kept = known == null ? null : known.run.get();
        if (known != null && kept != null && known.hash.equals(hash.get())) {
            return kept;
        }
        Run run;
        String hashed;
        try {
            run = reader.get();
        } finally {
            // A file that cannot be read belongs in the provenance too.
            hashed = hash.get();
        }
        Kept fresh = new Kept(hashed, new SoftReference<>(run));
        synchronized (runs) {
            runs.put(key, fresh);
            if (runs.size() > MOST_RUNS) {
                runs.remove(runs.keySet().iterator().next());
            }
        }
        return run;
    }
}
