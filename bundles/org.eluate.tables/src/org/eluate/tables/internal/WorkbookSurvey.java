package org.eluate.tables.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.InputException;
import org.eluate.tables.parsing.Archive;
import org.eluate.tables.parsing.ReadLimits;

/** One pass over a workbook's XML, in little memory, for what the library leaves out: limits and merged cells. */
final class WorkbookSurvey {
    private static final Pattern BAD_ADDRESS = Pattern.compile(" r=[\"'](?![A-Z]{0,3}\\d{1,7}[\"'])");
    private static final Pattern RELATIONSHIP = Pattern.compile(
            "Relationship\\b(?=[^<>]*?\\bId=[\"']([^\"']*))(?=[^<>]*?\\bTarget=[\"'](?:[^\"']*/)?([^\"'/]*)[\"'])");

    private final Map<String, String> partsById = new HashMap<>();
    private final Map<String, Merges> mergesByPart = new HashMap<>();
    private long cells;

    WorkbookSurvey(Path file) throws IOException {
        try (Archive archive = new Archive(file)) {
            if (archive.names().stream().noneMatch(name -> name.startsWith("xl/") && name.endsWith(".xml"))) {
                throw new InputException("it is an archive but not an XLSX workbook; save the table as XLSX or CSV");
            }
            for (String name : archive.names()) {
                archive.scanXml(name, xml -> note(name, xml));
            }
        }
    }

    /** The merged cells of the sheet with a relationship id. */
    Merges merges(String id) {
        return mergesByPart.getOrDefault(partsById.getOrDefault(id, ""), new Merges());
    }

    private void note(String name, String xml) {
        if (name.startsWith("xl/_rels/")) {
            for (Matcher link = RELATIONSHIP.matcher(xml); link.find(); ) {
                partsById.put(String.valueOf(link.group(1)), String.valueOf(link.group(2)));
            }
        } else if (name.contains("worksheets/")) {
            if (BAD_ADDRESS.matcher(xml).find()) {
                throw new InputException("the workbook is damaged: a cell has no valid address");
            }
            for (int at = xml.indexOf("</c>"); at >= 0; at = xml.indexOf("</c>", at + 1)) {
                cells++;
            }
            refusePast(cells);
            if (xml.contains("mergeCell")) {
                mergesByPart
                        .computeIfAbsent(name.substring(name.lastIndexOf('/') + 1), part -> new Merges())
                        .find(xml);
            }
        }
    }

    static void refusePast(long cells) {
        if (cells > ReadLimits.MOST_CELLS) {
            throw new InputException("the workbook has more than the limit of " + ReadLimits.MOST_CELLS + " cells");
        }
    }
}
