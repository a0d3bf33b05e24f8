package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Link;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;

/** Measures the runs of a sequence, and finds each analyte among their peaks. */
final class Responses {
    private static final int MOST_CHROMATOGRAMS = 200;
    private static final double RIVAL_SHARE = 0.2;

    private final Context context;
    private final Batch batch;
    private final List<Injection> injections;
    private final Function<String, Settings> settings;
    private final RunMeasurer measurer;
    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final Map<Measured.Source, Measured> runs;
    private final Set<String> namedByMethod = new HashSet<>();
    private final Set<String> dips = new HashSet<>();
    private final int chosenChannel;

    Responses(Context context, Batch batch, List<Injection> injections, Function<String, Settings> settings) {
        this.context = context;
        this.batch = batch;
        this.injections = injections;
        this.settings = settings;
        measurer = new RunMeasurer(context);
        injections.stream()
                .collect(Collectors.groupingBy(Injection::analyte, LinkedHashMap::new, Collectors.toList()))
                .forEach((analyte, own) -> targets.put(
                        analyte,
                        Target.of(
                                analyte,
                                own.stream()
                                        .mapToInt(Injection::channel)
                                        .filter(channel -> channel > 0)
                                        .findFirst()
                                        .orElse(0),
                                typical(own, Sequence.TIME),
                                typical(own, Sequence.SECOND_TIME),
                                settings.apply(analyte))));
        chosenChannel = new ChannelChoice(context, batch, measurer, targets.values())
                .in(highestStandard().flatMap(Injection::file));
        List<Measured.Source> sources = injections.stream()
                .flatMap(each -> source(each).stream())
                .distinct()
                .toList();
        runs = measurer.measureAll(sources, shown());
        for (Measured.Source source : sources) {
            Measured run = runs.get(source);
            if (run != null) {
                run.peaks().stream()
                        .filter(Measured.Found::namedByMethod)
                        .forEach(peak -> namedByMethod.add(Labels.folded(peak.name())));
                run.warnings().forEach(warning -> batch.warn(source.file().getFileName() + ": " + warning));
            }
        }
        takeLargestPeakIfLost();
        findDips();
        warnOfSharedTimes();
    }

    Optional<Measured> run(Injection injection) {
        return source(injection).flatMap(source -> Optional.ofNullable(runs.get(source)));
    }

    /** The unit of an analyte's responses. */
    String unit(List<Response> ofAnalyte) {
        List<String> units = ofAnalyte.stream()
                .flatMap(each -> run(each.injection()).stream())
                .map(Measured::unit)
                .distinct()
                .toList();
        if (units.size() > 1) {
            batch.warn("The runs of " + ofAnalyte.get(0).sample().analyte() + " differ in their unit ("
                    + Phrases.some(units) + "), and their responses are compared as they are.");
        }
        return units.isEmpty() ? "" : units.get(0);
    }

    /** A response for each injection, in order. */
    List<Response> all() {
        List<Response> found = injections.stream().map(this::response).toList();
        Set<String> lost = new LinkedHashSet<>();
        targets.values().stream()
                .filter(target -> Double.isNaN(target.time()))
                .forEach(target -> lost.add(target.analyte()));
        found.stream()
                .filter(each ->
                        each.peak().isPresent() || each.injection().file().isEmpty())
                .forEach(each -> lost.remove(each.sample().analyte()));
        if (!lost.isEmpty()) {
            throw new InputException("no peak can be named " + Phrases.some(lost)
                    + ": give the retention time in the column rt_min, or as a compound of the method"
                    + highestStandard()
                            .flatMap(this::run)
                            .map(Responses::largestPeaks)
                            .orElse(""));
        }
        return found;
    }

    private Response response(Injection injection) {
        if (injection.file().isEmpty()) {
            Row row = injection.row();
            double value = row.isEmpty(Sequence.RESPONSE)
                            || row.isCensored(Sequence.RESPONSE)
                                    && !row.text(Sequence.RESPONSE).startsWith(">")
                    ? 0
                    : row.number(Sequence.RESPONSE);
            return new Response(injection, value, Optional.empty(), List.of(), List.of(), List.of());
        }
        Optional<Measured> run = run(injection);
        if (run.isEmpty()) {
            return Response.failed(injection, "run not readable");
        }
        Target target = target(injection);
        // A compound that the method names in other runs is absent from this one, whatever else lies near its time.
        boolean onlyByName = namedByMethod.contains(Labels.folded(target.analyte()));
        List<Measured.Found> candidates = target.candidates(run.get(), targets.values()).stream()
                .filter(each -> each.namedByMethod() || !onlyByName)
                .filter(each -> each.response() < 0 == dips.contains(target.analyte()))
                .toList();
        Optional<Measured.Found> peak = candidates.stream().findFirst();
        if (peak.isEmpty()
                && (target.time() < run.get().from()
                        || target.time() > run.get().to())) {
            return Response.failed(injection, "the run does not reach the peak");
        }
        List<Link> links = new ArrayList<>(List.of(
                peak.map(found -> new Link("Show the peak", run.get().job(), Integration.TABLE + ":" + found.row()))
                        .orElse(new Link("Show the run", run.get().job(), ""))));
        measurer.jobOf("info", injection.file().get())
                .ifPresent(job -> links.add(new Link("Show the raw file", job, "")));
        List<String> notes = new ArrayList<>(peak.map(Measured.Found::notes).orElse(List.of()));
        if (candidates.size() > 1
                && Math.abs(candidates.get(1).response())
                        >= RIVAL_SHARE * Math.abs(candidates.get(0).response())) {
            notes.add("largest of " + candidates.size() + " peaks in the window");
        }
        return new Response(
                injection,
                peak.map(Measured.Found::response).orElse(0.0),
                peak,
                notes,
                peak.map(Measured.Found::faults).orElse(List.of()),
                links);
    }

    private Target target(Injection injection) {
        Target usual = Objects.requireNonNull(targets.get(injection.analyte()));
        double time = injection.own(Sequence.TIME);
        double second = injection.own(Sequence.SECOND_TIME);
        return Target.of(
                usual.analyte(),
                injection.channel() > 0 ? injection.channel() : usual.channel(),
                Double.isNaN(time) ? usual.time() : time,
                Double.isNaN(second) ? usual.secondTime() : second,
                settings.apply(usual.analyte()));
    }

    private Optional<Measured.Source> source(Injection injection) {
        int channel = injection.channel() > 0
                ? injection.channel()
                : Objects.requireNonNull(targets.get(injection.analyte())).channel();
        return injection.file().map(file -> new Measured.Source(file, channel > 0 ? channel : chosenChannel));
    }

    private static double typical(List<Injection> own, Field field) {
        double[] given = own.stream()
                .mapToDouble(each -> each.own(field))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return given.length == 0 ? Double.NaN : given[given.length / 2];
    }

    private Optional<Injection> highestStandard() {
        return injections.stream()
                .filter(each ->
                        each.sample().countsAs(Role.STANDARD) && each.file().isPresent())
                .max(Comparator.comparingDouble(each -> each.concentration()
                        * Amounts.factor(each.unit(), injections.get(0).unit()).orElse(1)));
    }

    private Set<Path> shown() {
        Stream<Injection> wanted = switch (context.get(SequenceSettings.CHROMATOGRAMS)) {
            case "all" -> injections.stream();
            case "none" -> Stream.empty();
            default ->
                Stream.concat(
                        highestStandard().stream(),
                        injections.stream()
                                .filter(each -> each.role() == Role.UNKNOWN)
                                .limit(1));
        };
        return wanted.flatMap(each -> each.file().stream())
                .distinct()
                .limit(MOST_CHROMATOGRAMS)
                .collect(Collectors.toSet());
    }

    private void takeLargestPeakIfLost() {
        Target only = targets.values().iterator().next();
        Optional<Measured> top = highestStandard().flatMap(this::run);
        if (targets.size() > 1
                || !Double.isNaN(only.time())
                || top.isEmpty()
                || !only.candidates(top.get(), List.of()).isEmpty()) {
            return;
        }
        top.get().peaks().stream()
                .filter(peak -> !peak.namedByMethod())
                .max(Comparator.comparingDouble(peak -> Math.abs(peak.response())))
                .ifPresent(peak -> {
                    targets.put(
                            only.analyte(),
                            Target.of(
                                    only.analyte(),
                                    only.channel(),
                                    peak.time(),
                                    peak.secondTime(),
                                    settings.apply(only.analyte())));
                    batch.warn("No retention time is given, so " + only.analyte()
                            + " is taken to be the largest peak of the highest standard, at " + num(peak.time(), "min")
                            + ".");
                });
    }

    private void warnOfSharedTimes() {
        targets.values().stream()
                .filter(target -> !Double.isNaN(target.time()))
                .collect(Collectors.groupingBy(
                        target -> List.of(target.channel(), target.time(), target.secondTime()),
                        LinkedHashMap::new,
                        Collectors.mapping(Target::analyte, Collectors.toList())))
                .values()
                .stream()
                .filter(names -> names.size() > 1)
                .forEach(names -> batch.warn(
                        Phrases.some(names) + " have the same retention time and so share a peak: is one misspelled?"));
    }

    /** An analyte is a dip only if its standards are; else a dip near its time is something else. */
    private void findDips() {
        Map<String, Double> sums = new HashMap<>();
        for (Injection each : injections) {
            if (each.sample().countsAs(Role.STANDARD)) {
                run(each).stream()
                        .flatMap(run -> target(each).candidates(run, targets.values()).stream()
                                .limit(1))
                        .forEach(peak -> sums.merge(each.analyte(), peak.response(), Double::sum));
            }
        }
        sums.entrySet().stream().filter(sum -> sum.getValue() < 0).forEach(sum -> dips.add(sum.getKey()));
    }

    private static String largestPeaks(Measured run) {
        return run.peaks().isEmpty()
                ? ""
                : run.peaks().stream()
                        .sorted(Comparator.comparingDouble(peak -> -Math.abs(peak.response())))
                        .limit(8)
                        .map(Measured.Found::time)
                        .sorted()
                        .map(Rounding.decimals(2)::format)
                        .collect(Collectors.joining(", ", "; the highest standard has its largest peaks at ", " min"));
    }
}
