package org.eluate.format.agilent.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.Archive;
import org.eluate.tables.parsing.RunBuilder;
import org.eluate.tables.parsing.XmlElement;

/** An OpenLab CDS .dx archive: traces in the order of their names, then spectra, then the instrument's curves. */
public final class OpenLabFormat implements Format {
    private static final String INDEX = "injection.acmd";

    private enum Kind {
        CH("Signal179"),
        UV("Spectra131"),
        IT("InstrumentTrace179");

        private final String encoding;

        Kind(String encoding) {
            this.encoding = encoding;
        }
    }

    @Override
    public Confidence recognise(Probe probe) {
        if (!probe.startsWith((byte) 'P', (byte) 'K', (byte) 3)) {
            return Confidence.NONE;
        }
        String start = probe.ascii();
        if (probe.ending().equals("dx") || start.contains(INDEX)) {
            return Confidence.CERTAIN;
        }
        return start.contains(".CH") || start.contains(".UV") ? Confidence.POSSIBLE : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        try (Archive archive = new Archive(file)) {
            XmlElement index = XmlElement.parse(archive.read(INDEX));
            RunBuilder run = new RunBuilder();
            for (XmlElement injection : index.descendants("InjectionInfo")) {
                run.fact(Run.SAMPLE, injection.text("SampleName"))
                        .fact(Run.ACQUIRED, injection.text("RunDateTime"))
                        .fact(RunBuilder.OPERATOR, injection.text("RunOperator"))
                        .fact(
                                RunBuilder.METHOD,
                                injection.text("AcquisitionMethod").replaceFirst(".*\\\\", ""));
            }
            List<XmlElement> listed = new ArrayList<>(index.descendants("Signal"));
            listed.sort(Comparator.comparing(signal -> signal.text("Description")));
            Set<String> unread = new HashSet<>(archive.names());
            List<String> absent = new ArrayList<>();
            for (Kind kind : Kind.values()) {
                for (XmlElement signal : listed) {
                    String member = signal.text("TraceId") + "." + kind;
                    boolean ofKind = signal.text("Encoding").endsWith("/" + kind.encoding);
                    if (ofKind && unread.remove(member)) {
                        add(run, kind, signal, archive.read(member));
                    } else if (ofKind && kind != Kind.IT) {
                        absent.add(signal.text("Description").replaceFirst(",.*", ""));
                    }
                }
            }
            if (!absent.isEmpty()) {
                run.warn("the archive lists but does not hold " + String.join(", ", absent));
            }
            return run.build();
        }
    }

    private static void add(RunBuilder run, Kind kind, XmlElement signal, byte[] content) {
        String name = signal.text("Description");
        try {
            SignalHeader header = new SignalHeader(content);
            if (header.holdsSpectra() != (kind == Kind.UV)) {
                throw new InputException("it is not encoded as the archive's index says");
            }
            run.add(
                    switch (kind) {
                        case CH -> TraceFile.read(header, name, run.warnings());
                        case UV -> SpectraFile.read(header, name, run.warnings());
                        case IT -> curve(header, name, signal.text("Units"));
                    });
        } catch (InputException e) {
            if (kind != Kind.IT) {
                throw new InputException("", "'" + name + "'", e.getMessage()).causedBy(e);
            }
            run.warn("the instrument's curve '" + name + "' is left out: " + e.getMessage());
        }
    }

    private static Signal curve(SignalHeader header, String name, String unit) {
        ByteBuffer in = header.data(ByteOrder.LITTLE_ENDIAN);
        double[] minutes = new double[in.remaining() / (2 * Double.BYTES)];
        double[] values = new double[minutes.length];
        for (int i = 0; i < minutes.length; i++) {
            minutes[i] = in.getDouble() / 60_000;
            values[i] = in.getDouble() * header.scale();
        }
        return Signal.of(name, unit, TimeAxis.of(minutes), values);
    }
}
