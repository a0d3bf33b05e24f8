package org.eluate.ui.validation.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eluate.analysis.validation.RangeCuts;
import org.eluate.analysis.validation.Study;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.ui.Handle;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;

/** Direct manipulation in the Validation perspective: the cuts between ranges, and edits of single values. */
public final class ValidationTools implements Interaction {
    private static final int CUT_DIGITS = 3;

    static double rounded(double number, int digits) {
        return new BigDecimal(number, new MathContext(digits)).doubleValue();
    }

    /** The cuts that can be changed in a plot; empty if it is no plot of ranges. */
    private static Optional<List<Double>> cutsIn(Session session, Plot plot) {
        return session.outcome()
                .flatMap(outcome -> outcome.result().attachment(RangeCuts.class))
                .filter(ranges -> plot.key().endsWith("ranges"))
                .map(RangeCuts::levels);
    }

    private static void replace(Session session, List<Double> cuts, List<Double> out, List<Double> in) {
        session.set(
                RangeCuts.SETTING,
                Stream.concat(
                                cuts.stream().filter(cut -> !out.contains(cut)),
                                in.stream().map(cut -> rounded(cut, CUT_DIGITS)))
                        .sorted()
                        .toList());
    }

    @Override
    public List<Tool> tools(Session session, Plot plot) {
        return cutsIn(session, plot).stream()
                .map(cuts -> new Tool(
                        "Add a cut",
                        "Click at the level where one range should end",
                        Tool.Gesture.CLICK,
                        at -> replace(
                                session, cuts, List.of(), List.of(at.get(0).x()))))
                .toList();
    }

    @Override
    public List<Handle> handles(Session session, Plot plot) {
        List<Double> cuts = cutsIn(session, plot).orElse(List.of());
        return cuts.stream()
                .map(cut -> Handle.upright(
                        "Cut between ranges", cut, at -> replace(session, cuts, List.of(cut), List.of(at.x()))))
                .toList();
    }

    @Override
    public List<MenuEntry> plotMenu(Session session, Plot plot, Pointer at) {
        List<Double> cuts = cutsIn(session, plot).orElse(List.of());
        return cuts.stream()
                .map(cut -> new MenuEntry(
                        "Remove the cut at " + Rounding.DEFAULT.format(cut),
                        () -> replace(session, cuts, List.of(cut), List.of())))
                .toList();
    }

    @Override
    public List<MenuEntry> rowMenu(Session session, RowRef row) {
        return session.outcome()
                .map(outcome -> new RowActions(session, outcome.result()).of(row))
                .orElse(List.of());
    }

    /** In a dossier many plots have the same title, so each page goes by its characteristic. */
    @Override
    public List<List<Plot>> pages(Result result) {
        List<Study.Entry> entries =
                result.attachment(Study.class).map(Study::entries).orElse(List.of());
        if (entries.isEmpty()) {
            return Interaction.super.pages(result);
        }
        Map<String, Result.Builder> sections = new LinkedHashMap<>();
        for (Plot plot : result.parts(Plot.class)) {
            entries.stream()
                    .filter(entry -> plot.key().startsWith(entry.prefix()))
                    .max(Comparator.comparingInt(entry -> entry.prefix().length()))
                    .ifPresent(entry -> sections.computeIfAbsent(entry.name(), Result::builder)
                            .add(new Plot(plot.key(), entry.title(), plot.x(), plot.y(), plot.top(), plot.layers())));
        }
        return sections.values().stream()
                .flatMap(section -> Interaction.super.pages(section.build()).stream())
                .toList();
    }

    @Override
    public List<MenuEntry> buttons(Session session) {
        OpenStudy study = OpenStudy.INSTANCE;
        study.follow();
        if (study.hasChanges()) {
            return List.of(new MenuEntry("Keep in study", study::keep));
        }
        boolean outside = study.study().isPresent() && !study.showsPartOfIt() && !study.showsDossier();
        return outside ? List.of(new MenuEntry("Add to study", StudyActions::addShown)) : List.of();
    }
}
