package org.eluate.format.mzml.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.eluate.core.InputException;
import org.eluate.tables.parsing.XmlElement;

/** Decodes the arrays of mzML: little-endian numbers in Base64, with or without zlib. */
final class BinaryArrays {
    private static final String ZLIB = "MS:1000574";
    private static final String UNCOMPRESSED = "MS:1000576";

    private enum Type {
        FLOAT("MS:1000521", Float.BYTES),
        DOUBLE("MS:1000523", Double.BYTES),
        INT("MS:1000519", Integer.BYTES),
        LONG("MS:1000522", Long.BYTES);

        private final String accession;
        private final int bytes;

        Type(String accession, int bytes) {
            this.accession = accession;
            this.bytes = bytes;
        }
    }

    private BinaryArrays() {}

    static double[] decode(Terms array, int size) {
        Optional<Type> known = Stream.of(Type.values())
                .filter(type -> array.has(type.accession))
                .findFirst();
        List<XmlElement> binary = array.element().children("binary");
        boolean numpress = array.names().stream().anyMatch(name -> name.contains("Numpress"));
        if (known.isEmpty() || binary.isEmpty() || numpress || !array.has(ZLIB) && !array.has(UNCOMPRESSED)) {
            throw new InputException("an array is encoded in a way that is not read ("
                    + String.join(", ", array.names()) + "); convert the file with zlib or no compression");
        }
        Type type = known.get();
        byte[] stored = binary.get(0).base64();
        ByteBuffer in = ByteBuffer.wrap(array.has(ZLIB) ? inflated(stored, size * type.bytes) : stored)
                .order(ByteOrder.LITTLE_ENDIAN);
        if (in.remaining() != size * type.bytes) {
            throw new InputException("an array does not hold the " + size + " values that are declared");
        }
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = switch (type) {
                case FLOAT -> in.getFloat();
                case DOUBLE -> in.getDouble();
                case INT -> in.getInt();
                case LONG -> in.getLong();
            };
        }
        return values;
    }

    // One byte more than is expected is enough to tell that there are too many.
    private static byte[] inflated(byte[] stored, int expectedBytes) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored))) {
            return in.readNBytes(expectedBytes + 1);
        } catch (IOException e) {
            throw new InputException("a compressed array is damaged").causedBy(e);
        }
    }
}
