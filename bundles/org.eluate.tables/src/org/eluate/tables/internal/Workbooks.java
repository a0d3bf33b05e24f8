package org.eluate.tables.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eluate.core.InputException;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.DelimitedCells;
import org.eluate.tables.parsing.Sheet;

/** Reads the sheets of an XLSX workbook: numbers at full precision, dates as ISO 8601, formulas by their results. */
public final class Workbooks {
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*\\]|(?i)general");
    private static final Pattern DATE_LETTERS = Pattern.compile("[dyDY]|(?i)mmm");
    private static final Pattern TIME_LETTERS = Pattern.compile("[hsHS]");

    private Workbooks() {}

    public static List<Sheet> read(Path file, String wanted) throws IOException {
        WorkbookSurvey survey = new WorkbookSurvey(file);
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : chosen(book, wanted)) {
                List<Line> lines;
                try (Stream<Row> rows = sheet.openStream()) {
                    lines = lines(rows.iterator(), survey.merges(sheet.getId()));
                }
                if (!lines.isEmpty()) {
                    sheets.add(new Sheet(sheet.getName(), '\t', false, false, () -> new LineCells(lines)));
                }
            }
            if (sheets.isEmpty()) {
                throw new InputException(
                        wanted.isEmpty() ? "the workbook is empty" : "sheet '" + wanted + "' is empty");
            }
            return sheets;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException("the workbook is damaged; open it in a spreadsheet and save it again").causedBy(e);
        }
    }

    private static List<org.dhatim.fastexcel.reader.Sheet> chosen(ReadableWorkbook book, String wanted) {
        var all = book.getSheets().toList();
        if (wanted.isEmpty()) {
            return all.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        return List.of(Stream.concat(
                        all.stream().filter(sheet -> wanted.equalsIgnoreCase(sheet.getName())),
                        all.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no sheet '" + wanted + "', only: "
                        + String.join(
                                ", ", all.stream().map(sheet -> sheet.getName()).toList()))));
    }

    private static List<Line> lines(Iterator<Row> rows, Merges merges) {
        List<Line> lines = new ArrayList<>();
        long count = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            List<String> cells = new ArrayList<>();
            BitSet stored = new BitSet();
            for (int column = 0; column < row.getCellCount(); column++) {
                String text = row.getOptionalCell(column).map(Workbooks::text).orElse("");
                stored.set(column, !text.isEmpty() && isNumber(row.getCell(column)));
                cells.add(text);
            }
            Line own = new Line(row.getRowNum(), cells, stored);
            if (!own.cells().isEmpty()) {
                Line line = merges.fill(own);
                lines.add(line);
                count += line.cells().size();
                WorkbookSurvey.refusePast(count);
            }
        }
        return lines;
    }

    private static boolean isNumber(Cell cell) {
        return cell.getValue() instanceof BigDecimal && cell.getType() != CellType.ERROR;
    }

    private static String text(Cell cell) {
        if (!isNumber(cell)) {
            String text = DelimitedCells.trim(Objects.toString(cell.getValue(), ""));
            boolean uncalculated = text.isEmpty() && cell.getFormula() != null && cell.getRawValue() == null;
            return uncalculated ? "=" + cell.getFormula() : text;
        }
        double value = DecimalMark.POINT.parse(cell.getValue().toString());
        if (Double.isNaN(value)) {
            return cell.getRawValue();
        }
        String format = format(cell);
        if (DATE_LETTERS.matcher(format).find() && Math.abs(value) < 1e6) {
            LocalDateTime date = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            return value % 1 == 0 ? date.toLocalDate().toString() : date.toString();
        } else if (TIME_LETTERS.matcher(format).find()) {
            long millis = Math.round(value * 86_400_000);
            return millis / 3_600_000 + ":"
                    + Long.toString(100 + millis / 60_000 % 60).substring(1) + ":"
                    + BigDecimal.valueOf(millis % 60_000, 3);
        } else if (format.contains("%")) {
            return plain(BigDecimal.valueOf(value).movePointRight(2).round(MathContext.DECIMAL64)) + "%";
        }
        return plain(BigDecimal.valueOf(value));
    }

    private static String format(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id == null || id == 0) {
            return "";
        } else if (id >= 14 && id <= 17 || id == 22) {
            return "d";
        }
        return FORMAT_LITERALS
                .matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
    }

    private static String plain(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 24 ? shortest.toString() : shortest.toPlainString();
    }
}
