package org.eluate.dropins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Dictionary;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the faults in a jar that the extension registry would otherwise pass over in silence. */
final class JarInspection {
    private static final Pattern WORKBENCH = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4)|org\\.eluate\\.ui");

    private JarInspection() {}

    static String symbolicName(Path file) throws IOException, BundleException {
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            String header =
                    manifest == null ? null : manifest.getMainAttributes().getValue("Bundle-SymbolicName");
            if (header == null) {
                throw new BundleException("its manifest has no Bundle-SymbolicName");
            }
            ZipEntry declarations = jar.getEntry("plugin.xml");
            if (declarations != null) {
                if (!header.replace(" ", "").contains("singleton:=true")) {
                    throw new BundleException("its Bundle-SymbolicName lacks ;singleton:=true");
                }
                try (InputStream in = jar.getInputStream(declarations)) {
                    requireWellFormed(in);
                }
            }
            return header.split(";")[0].strip();
        } catch (ZipException e) {
            throw new BundleException("it is not a whole jar file");
        }
    }

    /** A bundle of views cannot load for a command, and is not at fault for that. */
    static boolean isForWorkbench(Bundle bundle) {
        Dictionary<String, String> headers = bundle.getHeaders();
        return WORKBENCH
                .matcher(headers.get("Import-Package") + "," + headers.get("Require-Bundle"))
                .find();
    }

    private static void requireWellFormed(InputStream in) throws IOException, BundleException {
        try {
            SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.parse(in, new DefaultHandler());
        } catch (SAXException | ParserConfigurationException e) {
            throw new BundleException("its plugin.xml is malformed: " + e.getMessage());
        }
    }
}
