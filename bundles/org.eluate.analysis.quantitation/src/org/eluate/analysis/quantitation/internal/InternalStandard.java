package org.eluate.analysis.quantitation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.core.InputException;
import org.eluate.core.table.Amounts;

/**
 * Divides each response by that of the internal standard in the same injection. Concentrations are divided by its
 * concentration relative to that in the first standard, so the curve and its limits keep the analyte's unit.
 */
final class InternalStandard {
    private final String name;
    private final List<Response> analytes = new ArrayList<>();
    private final Map<List<Object>, Response> byVial = new HashMap<>();
    private final Optional<Injection> reference;
    private final boolean varies;

    /** With an empty name, nothing is changed. */
    InternalStandard(String name, List<Response> all) {
        this.name = name;
        List<Injection> dosed = new ArrayList<>();
        for (Response each : all) {
            if (!each.sample().analyte().equals(name)) {
                analytes.add(each);
            } else if (byVial.putIfAbsent(each.injection().vial(), each) != null
                    && each.injection().file().isEmpty()) {
                throw each.injection()
                        .row()
                        .problem(
                                Sequence.SAMPLE,
                                "with an internal standard and no files, each injection needs a sample name of its own");
            } else if (!Double.isNaN(each.injection().concentration())) {
                dosed.add(each.injection());
            }
        }
        reference = dosed.stream()
                .filter(each -> each.role() == Role.STANDARD)
                .findFirst()
                .or(() -> dosed.stream().findFirst());
        varies = dosed.stream().mapToDouble(this::relative).anyMatch(level -> Math.abs(level - 1) > 1e-12);
    }

    boolean isUsed() {
        return !name.isEmpty();
    }

    String name() {
        return name;
    }

    List<Response> ratios() {
        return analytes.stream()
                .map(each -> !isUsed() || isCleanBlank(each) ? each : each.over(partner(each.injection())))
                .toList();
    }

    /** The concentration of the internal standard in an injection, over that in the first standard. */
    double level(Injection injection) {
        if (!varies) {
            return 1;
        }
        Injection partner = partner(injection).injection();
        if (Double.isNaN(partner.concentration()) && injection.role() != Role.BLANK) {
            throw injection
                    .row()
                    .problem(
                            Sequence.CONCENTRATION,
                            "the concentration of " + name
                                    + " differs between injections, so this one needs a row that gives it");
        }
        return Double.isNaN(partner.concentration()) ? 1 : relative(partner);
    }

    private static boolean isCleanBlank(Response response) {
        return response.sample().role() == Role.BLANK && response.isAbsent();
    }

    private Response partner(Injection injection) {
        return Objects.requireNonNull(byVial.get(injection.vial()));
    }

    private double relative(Injection dosed) {
        if (dosed.concentration() == 0) {
            throw dosed.row()
                    .problem(Sequence.CONCENTRATION, "the concentration of an internal standard must be above zero");
        }
        Injection first = reference.orElseThrow();
        try {
            return Amounts.convert(dosed.concentration(), dosed.unit(), first.unit()) / first.concentration();
        } catch (InputException e) {
            throw dosed.placed(e);
        }
    }
}
