package org.eluate.report.pdf.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.GregorianCalendar;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Report;
import org.eluate.core.report.ReportFormat;
import org.eluate.report.Contents;

/** A4 pages with vector plots and embedded fonts. */
public final class PdfReport implements ReportFormat {
    @Override
    public void write(Report report, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            Typesetter typesetter = new Typesetter(document);
            for (Outcome outcome : report.outcomes()) {
                typesetter.set(Contents.forReading(report, outcome), report.laboratory());
            }
            PDDocumentInformation information = document.getDocumentInformation();
            information.setTitle(Contents.title(report));
            information.setAuthor(report.author());
            information.setCreator("Eluate");
            information.setCreationDate(GregorianCalendar.from(report.created()));
            document.save(out);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
