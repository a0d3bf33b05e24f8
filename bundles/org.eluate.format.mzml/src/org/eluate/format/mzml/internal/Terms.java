package org.eluate.format.mzml.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.XmlElement;

/** The controlled-vocabulary terms that describe an element: its own, and those of the groups that it refers to. */
final class Terms {
    private final XmlElement element;
    private final Map<String, XmlElement> byAccession = new LinkedHashMap<>();

    Terms(XmlElement element, Map<String, XmlElement> groups) {
        this.element = element;
        Stream<XmlElement> referred = element.descendants("referenceableParamGroupRef").stream()
                .map(reference -> groups.getOrDefault(reference.attribute("ref"), reference));
        Stream.concat(Stream.of(element), referred)
                .flatMap(owner -> owner.descendants("cvParam").stream())
                .forEach(term -> byAccession.putIfAbsent(term.attribute("accession"), term));
    }

    XmlElement element() {
        return element;
    }

    boolean has(String accession) {
        return byAccession.containsKey(accession);
    }

    /** The value of a term, or NaN. */
    double number(String accession) {
        return DecimalMark.POINT.parse(attribute(accession, "value"));
    }

    /** The minutes in the unit of a term, or NaN. */
    double minutesPerUnit(String accession) {
        return switch (attribute(accession, "unitAccession")) {
            case "UO:0000010" -> 1 / 60.0;
            case "UO:0000031" -> 1;
            default -> Header.minutesIn(attribute(accession, "unitName"));
        };
    }

    /** The first unit that a term names, or an empty string. */
    String unit() {
        return byAccession.values().stream()
                .map(term -> term.attribute("unitName"))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    List<String> names() {
        return byAccession.values().stream().map(term -> term.attribute("name")).toList();
    }

    private String attribute(String accession, String name) {
        XmlElement term = byAccession.get(accession);
        return term == null ? "" : term.attribute(name);
    }
}
