package org.eluate.ui.internal.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eluate.core.Extension;
import org.eluate.core.analysis.Analysis;
import org.eluate.runtime.Plugins;
import org.eluate.ui.Interaction;
import org.eluate.ui.ViewIds;
import org.eluate.ui.internal.kit.Notices;

/** The perspectives that plug-ins declare, and which of them hosts which analysis. */
public final class Domains {
    public static final String START = "org.eluate.ui.start.perspective";
    public static final String GENERAL = "org.eluate.ui.general.perspective";
    private static final int USUAL_PICTURE_SHARE = 59;
    private static final int LAST = 900;
    private static final List<Domain> ALL = read();

    private Domains() {}

    public static List<Domain> all() {
        return ALL;
    }

    /** Those to list. The general one is left out while there is nothing for it. */
    public static List<Domain> offered() {
        return ALL.stream()
                .filter(domain -> !domain.perspective().equals(GENERAL)
                        || !analyses(domain).isEmpty()
                        || Sessions.active().domain() == domain)
                .toList();
    }

    /** The domain of a perspective; the general one if that is not installed. */
    public static Domain withPerspective(String id) {
        return first(domain -> domain.perspective().equals(id)).orElseGet(() -> withPerspective(GENERAL));
    }

    /** The domain that names an analysis, else the one that takes its category, else the general one. */
    public static Domain hosting(String analysis) {
        String category = Plugins.engine()
                .extensions()
                .find(Analysis.class, analysis)
                .map(found -> found.attribute("category"))
                .orElse("");
        return first(domain -> domain.analyses().contains(analysis))
                .or(() ->
                        first(domain -> !category.isEmpty() && domain.category().equals(category)))
                .orElseGet(() -> withPerspective(GENERAL));
    }

    /** The installed analyses of a domain, those that it names first. */
    public static List<Extension<Analysis>> analyses(Domain domain) {
        return Plugins.engine().extensions().all(Analysis.class).stream()
                .filter(each -> domain.analyses().contains(each.id()) || hosting(each.id()) == domain)
                .sorted(Comparator.comparingInt(
                        each -> Math.floorMod(domain.analyses().indexOf(each.id()), Integer.MAX_VALUE)))
                .toList();
    }

    private static Optional<Domain> first(Predicate<Domain> wanted) {
        return ALL.stream().filter(wanted).findFirst();
    }

    private static Stream<IConfigurationElement> declared(String name) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eluate.ui.domains"))
                .filter(element -> element.getName().equals(name));
    }

    private static List<Domain> read() {
        List<Domain> domains = new ArrayList<>();
        for (IConfigurationElement element : declared("domain").toList()) {
            String id = text(element, "perspective", "");
            IPerspectiveDescriptor perspective =
                    PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id);
            if (perspective == null) {
                Notices.show(element.getContributor().getName() + " names the perspective '" + id
                        + "', which is not declared.");
            } else {
                domains.add(domain(element, perspective));
            }
        }
        domains.sort(Comparator.comparingInt(Domain::order).thenComparing(Domain::name));
        return List.copyOf(domains);
    }

    private static Domain domain(IConfigurationElement element, IPerspectiveDescriptor perspective) {
        String order = text(element, "order", "");
        List<Domain.View> views = Stream.concat(
                        Arrays.stream(element.getChildren("view")),
                        declared("view")
                                .filter(view -> text(view, "perspective", "").equals(perspective.getId())))
                .map(view -> new Domain.View(
                        text(view, "id", ""),
                        text(view, "place", "below"),
                        text(view, "first", "").equals("true")))
                .toList();
        String share = text(element, "pictureShare", "");
        List<Interaction> loaded = new ArrayList<>();
        return new Domain(
                perspective.getId(),
                perspective.getLabel(),
                order.matches("\\d{1,6}") ? Integer.parseInt(order) : LAST,
                List.of(text(element, "analyses", "").split("[\\s,]+")),
                text(element, "category", ""),
                text(element, "hint", ""),
                text(element, "picture", ViewIds.PICTURE),
                share.matches("[1-8]\\d") ? Integer.parseInt(share) : USUAL_PICTURE_SHARE,
                views,
                !text(element, "standardViews", "").equals("false"),
                () -> {
                    if (loaded.isEmpty()) {
                        loaded.add(interaction(element));
                    }
                    return loaded.get(0);
                });
    }

    private static Interaction interaction(IConfigurationElement element) {
        try {
            return element.getAttribute("interaction") == null
                    ? Interaction.NONE
                    : (Interaction) element.createExecutableExtension("interaction");
        } catch (CoreException | ClassCastException e) {
            Notices.show("The tools of " + element.getContributor().getName() + " cannot be loaded: " + e.getMessage());
            return Interaction.NONE;
        }
    }

    private static String text(IConfigurationElement element, String attribute, String otherwise) {
        return Objects.toString(element.getAttribute(attribute), otherwise).strip();
    }
}
