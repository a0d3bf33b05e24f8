package org.eluate.ui.internal.session;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.Signature;

/** What each analysis takes, asked for only once. */
public final class Signatures {
    private static final Map<String, Optional<Signature>> KNOWN = new ConcurrentHashMap<>();

    private Signatures() {}

    /** Empty for an analysis that is missing or broken; running it says why. */
    public static Optional<Signature> find(String analysis) {
        return Objects.requireNonNull(KNOWN.computeIfAbsent(analysis, id -> {
            try {
                return Optional.of(Plugins.engine().signature(id));
            } catch (InputException e) {
                return Optional.empty();
            }
        }));
    }

    public static String name(String analysis) {
        return Plugins.engine()
                .extensions()
                .find(Analysis.class, analysis)
                .map(Extension::name)
                .orElse(analysis);
    }
}
