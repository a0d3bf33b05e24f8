package org.eluate.ui.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Plugins;

/**
 * The jobs of a session: one, or one for each file of a batch. They share their settings, but each has its own edits,
 * since an edit that is right for one file is wrong for the next.
 *
 * @param shown the index of the job in front
 */
public record Batch(List<Job> jobs, int shown) {
    public static Batch of(Job job) {
        return new Batch(split(job), 0);
    }

    public Job job() {
        return jobs.get(shown);
    }

    public Batch showing(int index) {
        return new Batch(jobs, index);
    }

    /** This batch after a change to the job in front. */
    public Batch with(Job changed) {
        String key = subjectKey(changed);
        if (jobs.size() == 1
                || !changed.analysis().equals(job().analysis())
                || !changed.files(key).equals(job().files(key))) {
            return of(changed);
        }
        List<Job> all = new ArrayList<>();
        jobs.forEach(each -> all.add(changed.withFiles(key, each.files(key)).withEdits(each.edits())));
        all.set(shown, changed);
        return new Batch(List.copyOf(all), shown);
    }

    /** This batch with the job in front given another state of its file, and the rest otherwise alike. */
    public Batch replacingShown(Job changed) {
        String key = subjectKey(changed);
        List<Job> all = new ArrayList<>(with(changed.withFiles(key, job().files(key))).jobs);
        all.set(shown, changed);
        return new Batch(List.copyOf(all), shown);
    }

    public Batch withSettings(Settings settings) {
        return with(job().withSettings(settings));
    }

    /** The job in front with the files of all. */
    public Job merged() {
        return job().withFiles(subjectKey(job()), files(subjectKey(job())));
    }

    /** The files of an input, over all the jobs. */
    public List<Path> files(String key) {
        return key.equals(subjectKey(job()))
                ? jobs.stream().flatMap(each -> each.files(key).stream()).toList()
                : job().files(key);
    }

    /** This batch with other files for an input. Edits stay only with the subject that they were made on. */
    public Batch withFiles(String key, List<Path> files) {
        if (!key.equals(subjectKey(job()))) {
            return with(job().withFiles(key, files));
        }
        List<Job> all = split(job().withFiles(key, files).withEdits(List.of())).stream()
                .map(fresh -> jobs.stream()
                        .filter(old -> old.files(key).equals(fresh.files(key)))
                        .findFirst()
                        .orElse(fresh))
                .toList();
        int firstNew = IntStream.range(0, all.size())
                .filter(i -> !jobs.contains(all.get(i)))
                .findFirst()
                .orElse(all.indexOf(job()));
        return new Batch(all, Math.max(0, firstNew));
    }

    /** What a job is about, for people: the name of its first file. */
    public static String subject(Job job) {
        List<Path> files = job.files(subjectKey(job));
        return files.isEmpty() ? "" : String.valueOf(files.get(0).getFileName());
    }

    private static String subjectKey(Job job) {
        return Signatures.find(job.analysis()).stream()
                .flatMap(signature -> signature.inputs().stream())
                .map(Input::key)
                .findFirst()
                .orElse("");
    }

    private static List<Job> split(Job job) {
        return Signatures.find(job.analysis()).isPresent() ? Plugins.engine().split(job) : List.of(job);
    }
}
