package org.eluate.ui.widgets;

import java.net.URL;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eluate.core.result.Verdict;
import org.osgi.framework.FrameworkUtil;

/** The workbench's colours, fonts and icons. None of them is to be disposed. */
public final class Look {
    /** Behind content. */
    public static final Color PAPER = colour(0xFFFFFF);
    /** Behind bars and around views. */
    public static final Color PANEL = colour(0xF1F4F7);
    /** Separating lines. */
    public static final Color LINE = colour(0xD9DFE5);
    /** Text. */
    public static final Color INK = colour(0x1F2933);
    /** Text of lesser weight. */
    public static final Color MUTED = colour(0x64707D);
    /** What is chosen or can be clicked. */
    public static final Color ACCENT = colour(0x0067A5);
    /** Behind what is chosen. */
    public static final Color TINT = colour(0xDDECF7);
    /** Errors and failed checks. */
    public static final Color ALERT = colour(0xB93C00);
    /** Passed checks. */
    public static final Color GOOD = colour(0x00795A);
    /** Behind warnings, and behind what is out of date. */
    public static final Color CAUTION = colour(0xFFF4D6);

    private Look() {}

    /** The colour {@code 0xRRGGBB}. */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** The colour of a verdict. Show its word and its icon too. */
    public static Color colour(Verdict verdict) {
        return switch (verdict) {
            case PASS -> GOOD;
            case FAIL -> ALERT;
            case NOT_APPLICABLE -> MUTED;
        };
    }

    /** The icon of a verdict. */
    public static Image icon(Verdict verdict) {
        return icon(
                switch (verdict) {
                    case PASS -> "pass";
                    case FAIL -> "error";
                    case NOT_APPLICABLE -> "none";
                });
    }

    /** One of the workbench's icons, such as {@code warning}, {@code error}, {@code info} or {@code open}. */
    public static Image icon(String name) {
        String key = "org.eluate.ui." + name;
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(key) == null) {
            URL file = FrameworkUtil.getBundle(Look.class).getEntry("icons/" + name + ".svg");
            // Drawn from pixels for each zoom, so that painting never has to go back to the SVG.
            images.put(
                    key,
                    ImageDescriptor.createFromImageDataProvider(ImageDescriptor.createFromURL(file)::getImageData));
        }
        return images.get(key);
    }

    /** The system's font in bold. */
    public static Font bold() {
        return font(0, SWT.BOLD);
    }

    /** The system's font, larger by some points, in a style such as {@link SWT#BOLD}. */
    public static Font font(int morePoints, int style) {
        String key = "org.eluate.ui." + morePoints + "." + style;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            FontDescriptor system =
                    FontDescriptor.createFrom(Display.getCurrent().getSystemFont());
            fonts.put(key, system.increaseHeight(morePoints).setStyle(style).getFontData());
        }
        return fonts.get(key);
    }
}
