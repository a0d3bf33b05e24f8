package org.eluate.report.pdf.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The pages of one result, and the place on the last where writing goes on. */
final class Flow {
    static final double LEFT = 48;
    static final double WIDTH = Page.WIDTH - 2 * LEFT;
    static final double TOP = 42;
    static final double BOTTOM = Page.HEIGHT - 46;

    private final PDDocument document;
    private final List<Page> pages = new ArrayList<>();
    private double y = TOP;

    Flow(PDDocument document) {
        this.document = document;
        pages.add(new Page(document));
    }

    Page page() {
        return pages.get(pages.size() - 1);
    }

    double y() {
        return y;
    }

    double room() {
        return BOTTOM - y;
    }

    void advance(double height) {
        y += height;
    }

    /** Leaves space, but not at the top of a page. */
    void skip(double height) {
        y += y > TOP ? height : 0;
    }

    /** Starts a page unless this much fits on the present one, or it is still empty. */
    void need(double height) {
        if (height > room() && y > TOP) {
            pages.add(new Page(document));
            y = TOP;
        }
    }

    void write(String text, Type type) {
        for (String line : type.wrap(text, WIDTH)) {
            need(type.lineHeight());
            page().text(line, LEFT, y, type);
            y += type.lineHeight();
        }
    }

    void finish(String footer, Type type) {
        for (int i = 0; i < pages.size(); i++) {
            String number = "Page " + (i + 1) + " of " + pages.size();
            Page page = pages.get(i);
            page.text(type.wrap(footer, WIDTH - 2 * type.width(number)).get(0), LEFT, BOTTOM + 14, type);
            page.text(number, LEFT + WIDTH - type.width(number), BOTTOM + 14, type);
            page.finish();
        }
    }
}
