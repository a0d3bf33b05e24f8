package org.eluate.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.eluate.contracts.ReportFormatContract;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.report.csv.internal.CsvReport;
import org.eluate.report.html.internal.HtmlReport;
import org.eluate.report.pdf.internal.PdfReport;
import org.eluate.report.xlsx.internal.XlsxReport;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class ReportFormatsTest {
    private static final Result MEASURED = Result.builder("Measured")
            .add(Table.builder(
                            "results",
                            "Results",
                            Column.of("c", "Content").matching("u"),
                            Column.of("u", "U").rounded(Rounding.UNCERTAINTY))
                    .row(12.3456789, 0.23456)
                    .build())
            .build();

    @Nested
    class Html extends ReportFormatContract {
        @Override
        protected ReportFormat format() {
            return new HtmlReport();
        }

        @Override
        protected String visibleText(byte[] document) {
            String html = new String(document, StandardCharsets.UTF_8);
            assertThat(html).doesNotContain("<script", "src=", "href=\"http");
            return html.replaceAll("<[^>]*>", " ")
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&quot;", "\"")
                    .replace("&amp;", "&");
        }
    }

    @Nested
    class Pdf extends ReportFormatContract {
        @Override
        protected ReportFormat format() {
            return new PdfReport();
        }

        @Override
        protected String visibleText(byte[] document) throws IOException {
            try (PDDocument pdf = Loader.loadPDF(document)) {
                return new PDFTextStripper().getText(pdf);
            }
        }

        @Test
        void aValueIsRoundedToMatchItsUncertainty() throws IOException {
            assertThat(visibleText(write(MEASURED))).contains("12.35 0.23");
        }

        @Test
        void aLetterThatTheFontLacksIsNamedByItsCode() throws IOException {
            assertThat(visibleText(write(Result.builder("Rice 米").build()))).contains("Rice [U+7c73]");
        }
    }

    @Nested
    class Xlsx extends ReportFormatContract {
        @Override
        protected ReportFormat format() {
            return new XlsxReport();
        }

        @Override
        protected String visibleText(byte[] document) throws IOException {
            List<String> texts = new ArrayList<>();
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(document))) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    for (Row row : sheet.read()) {
                        row.stream()
                                .filter(cell -> cell != null && cell.getFormula() == null)
                                .map(Cell::getText)
                                .forEach(texts::add);
                    }
                }
            }
            return String.join("\n", texts);
        }

        @Test
        void numbersKeepFullPrecision() throws IOException {
            assertThat(visibleText(write(MEASURED))).contains("12.3456789\n0.23456");
        }
    }

    @Nested
    class Csv extends ReportFormatContract {
        @Override
        protected ReportFormat format() {
            return new CsvReport();
        }

        @Override
        protected String visibleText(byte[] document) throws IOException {
            String text = new String(document, StandardCharsets.UTF_8).substring(1);
            try (CSVParser csv = CSVFormat.DEFAULT.parse(new StringReader(text))) {
                List<String> cells =
                        csv.stream().flatMap(row -> row.toList().stream()).toList();
                assertThat(cells).noneMatch(cell -> cell.matches("[=@+].*"));
                return String.join("\n", cells);
            }
        }
    }
}
