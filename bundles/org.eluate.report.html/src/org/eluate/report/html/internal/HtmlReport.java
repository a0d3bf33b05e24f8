package org.eluate.report.html.internal;

import static org.eluate.plots.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Report;
import org.eluate.core.report.ReportFormat;
import org.eluate.plots.Figure;
import org.eluate.report.Block;
import org.eluate.report.Contents;

/** One HTML file that loads nothing and runs nothing. */
public final class HtmlReport implements ReportFormat {
    private static final int PLOT_WIDTH = 800;
    private static final int SHORT_TEXT = 16;
    private static final int DEEPEST_HEADING = 4;

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Writer html = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        html.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        html.write("<title>" + escape(Contents.title(report)) + "</title>\n<style>\n" + style() + "</style>\n");
        html.write("</head>\n<body>\n");
        for (Outcome outcome : report.outcomes()) {
            html.write("<article>\n");
            for (Block block : Contents.forReading(report, outcome)) {
                html.write(markup(block) + "\n");
            }
            html.write("</article>\n");
        }
        html.write("</body>\n</html>\n");
        html.flush();
    }

    private static String style() throws IOException {
        try (InputStream css = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String markup(Block block) {
        if (block instanceof Block.Title title) {
            String style = title.newPage() && title.level() > 0 ? "page" : "";
            return element("h" + Math.min(DEEPEST_HEADING, title.level() + 1), style, title.text());
        } else if (block instanceof Block.Text text) {
            return element("p", text.small() ? "small" : "", text.text());
        } else if (block instanceof Block.Warnings warnings) {
            List<String> items = warnings.sentences().stream()
                    .map(each -> element("li", "", "⚠ " + each))
                    .toList();
            return "<ul class=\"warnings\">" + String.join("", items) + "</ul>";
        } else if (block instanceof Block.Picture picture) {
            Figure figure = new Figure(picture.plot());
            return "<figure>" + element("figcaption", "", picture.plot().title())
                    + figure.toSvg(PLOT_WIDTH, figure.heightFor(PLOT_WIDTH)) + "</figure>";
        }
        return table((Block.Grid) block);
    }

    private static String table(Block.Grid grid) {
        List<String> alignments = IntStream.range(0, grid.width())
                .mapToObj(column -> grid.isNumeric(column) ? "number" : "")
                .toList();
        StringBuilder table = new StringBuilder("<div class=\"grid\"><table>");
        table.append(grid.title().isEmpty() ? "" : element("caption", "", grid.title()));
        if (!grid.headings().isEmpty()) {
            table.append("<thead><tr>");
            for (int column = 0; column < grid.width(); column++) {
                table.append(
                        element("th", alignments.get(column), grid.headings().get(column)));
            }
            table.append("</tr></thead>");
        }
        for (List<Block.Entry> row : grid.rows()) {
            table.append("\n<tr>");
            for (int column = 0; column < row.size(); column++) {
                Block.Entry entry = row.get(column);
                String style = entry.verdict()
                        .map(each -> each.name().toLowerCase(Locale.ROOT))
                        .orElse(styleOf(entry.text(), alignments.get(column)));
                table.append(element("td", style, entry.markedText()));
            }
            table.append("</tr>");
        }
        return table + "</table></div>";
    }

    /** A short cell, such as a number with its unit, stays on one line. */
    private static String styleOf(String text, String alignment) {
        return alignment.isEmpty() && text.length() <= SHORT_TEXT ? "short" : alignment;
    }

    private static String element(String name, String style, String text) {
        return "<" + name + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escape(text) + "</" + name
                + ">";
    }
}
