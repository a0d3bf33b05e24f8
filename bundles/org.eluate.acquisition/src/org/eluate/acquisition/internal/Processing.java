package org.eluate.acquisition.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.runtime.Engine;
import org.eluate.runtime.Signature;

/** Applies a method to a run that has just been stored. */
record Processing(Engine engine, Job method) {
    private static final String PERIOD = "period";
    private static final String VALVE_LOG = "valve-log";

    /** Finds out before the injection what would otherwise fail after it. */
    void check() {
        if (method.analysis().isEmpty() || !method.edits().isEmpty()) {
            throw new InputException("the method must name its analysis, and hold no manual edits");
        }
        Signature signature = engine.signature(method.analysis());
        signature.check(method);
        if (signature.inputs().isEmpty() || signature.inputs().get(0).kind() == Input.Kind.TABLE) {
            throw new InputException("the method's analysis '" + method.analysis() + "' does not take a run");
        }
        for (Input input : signature.inputs().subList(1, signature.inputs().size())) {
            List<Path> files = method.files(input.key());
            if (input.required() && files.isEmpty() || !files.stream().allMatch(Files::exists)) {
                throw new InputException("the method lacks its file for '" + input.key() + "'");
            }
        }
    }

    /** An analysis that folds is given the period and the switching times that really were. */
    Job jobFor(Path run, double periodSeconds, Optional<Path> valveLog) {
        Signature signature = engine.signature(method.analysis());
        Job job = method.withFile(signature.inputs().get(0).key(), run);
        if (valveLog.isPresent()
                && signature.inputs().stream().anyMatch(input -> input.key().equals(VALVE_LOG))) {
            job = job.withFile(VALVE_LOG, valveLog.get())
                    .withSettings(job.settings().withTexts(PERIOD, List.of(Double.toString(periodSeconds))));
        }
        return job;
    }
}
