package org.eluate.runtime.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.runtime.Engine;
import org.eluate.runtime.FileSource;
import org.eluate.runtime.Signature;
import org.eluate.runtime.support.Hashes;

/** One job being run, with its steps. What it collects is sorted, so that threads cannot change the outcome. */
public final class Execution {
    private static final int DEEPEST_STEP = 12;

    private final Engine engine;
    private final RunReader runs;
    private final FileSource source;
    private final Progress progress;
    private final Map<Path, String> hashes = new ConcurrentSkipListMap<>();
    private final Set<String> failures = new ConcurrentSkipListSet<>();

    public Execution(Engine engine, RunReader runs, FileSource source, Progress progress) {
        this.engine = engine;
        this.runs = runs;
        this.source = source;
        this.progress = progress;
    }

    public Outcome outcomeOf(Job job) {
        Result result = resultOf(job, 0).toBuilder().warnAll(failures).build();
        List<Provenance.Source> files = new ArrayList<>();
        hashes.forEach((path, hash) -> files.add(new Provenance.Source(path, hash)));
        List<Provenance.Applied> applied = new ArrayList<>();
        for (Setting<?> setting : engine.signature(job.analysis()).settings()) {
            boolean given = job.settings().has(setting);
            List<String> texts = given ? job.settings().texts(setting.key()) : setting.defaults();
            if (!texts.isEmpty()) {
                applied.add(new Provenance.Applied(setting.key(), setting.label(), texts, setting.unit(), given));
            }
        }
        return new Outcome(result, new Provenance(job, engine.version(), files, applied), List.copyOf(failures));
    }

    Result resultOf(Job job, int depth) {
        if (depth > DEEPEST_STEP) {
            throw new InputException("the jobs refer to each other in a circle");
        }
        Signature signature = engine.signature(job.analysis());
        signature.check(job);
        checkInputs(job, signature);
        checkKeys(job, signature);
        JobContext context = new JobContext(this, job, depth);
        try {
            Extension<Analysis> analysis = signature.extension();
            Result result = PluginFaults.guard(
                    analysis, () -> analysis.get().run(context).toBuilder().build());
            return result.toBuilder().warnAll(context.warnings()).build();
        } catch (InputException e) {
            List<Path> subject = signature.inputs().isEmpty()
                    ? List.of()
                    : job.files(signature.inputs().get(0).key());
            throw subject.size() == 1 ? e.in(subject.get(0).toString()) : e;
        }
    }

    private static void checkInputs(Job job, Signature signature) {
        Set<String> unknown = new TreeSet<>(job.inputs().keySet());
        for (Input input : signature.inputs()) {
            unknown.remove(input.key());
            int count = job.files(input.key()).size();
            if (count == 0 && input.required()) {
                throw new InputException("a file is needed for '" + input.key() + "' (" + input.label() + ")");
            } else if (count > 1 && input.count() != Input.Count.ALL) {
                throw new InputException("'" + input.key() + "' takes one file, not " + count);
            }
        }
        if (!unknown.isEmpty()) {
            throw new InputException(job.analysis() + " has no input '" + String.join("', '", unknown) + "'");
        }
    }

    // One method serves several analyses, so only a key that none of them knows is a mistake.
    private void checkKeys(Job job, Signature signature) {
        Set<String> unknown = new TreeSet<>(job.settings().keys());
        unknown.remove(Signature.LAYOUT);
        signature.settings().forEach(setting -> unknown.remove(setting.key()));
        for (Extension<Analysis> other : engine.extensions().all(Analysis.class)) {
            if (unknown.isEmpty()) {
                return;
            }
            try {
                engine.signature(other.id()).settings().forEach(setting -> unknown.remove(setting.key()));
            } catch (InputException brokenPlugin) {
                // Its settings count as unknown, and the plug-in is reported where it is used.
            }
        }
        if (!unknown.isEmpty()) {
            throw new InputException("no installed analysis has the setting '" + String.join("', '", unknown) + "'");
        }
    }

    /** Enters a file in the provenance, and returns its hash. */
    String record(Path named) {
        try {
            String known = hashes.get(named.normalize());
            String hash = known == null ? Hashes.of(locate(named)) : known;
            hashes.put(named.normalize(), hash);
            return hash;
        } catch (InputException e) {
            throw new InputException(named.toString(), "", e.problem()).causedBy(e);
        }
    }

    Path locate(Path named) {
        return source.locate(named);
    }

    void fail(InputException failure) {
        failures.add(String.valueOf(failure.getMessage()));
    }

    Engine engine() {
        return engine;
    }

    RunReader runs() {
        return runs;
    }

    Progress progress() {
        return progress;
    }
}
