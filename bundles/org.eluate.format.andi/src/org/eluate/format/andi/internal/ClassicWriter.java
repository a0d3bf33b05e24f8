package org.eluate.format.andi.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a classic netCDF file without a record dimension. */
final class ClassicWriter {
    private record Variable(
            String name, NetcdfType type, List<String> dimensions, Map<String, String> attributes, byte[] content) {}

    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Variable> variables = new ArrayList<>();

    void dimension(String name, int length) {
        dimensions.put(name, length);
    }

    void attribute(String name, String value) {
        attributes.put(name.replaceAll("[^\\w.+-]", "_"), value);
    }

    void numbers(String name, NetcdfType type, List<String> over, Map<String, String> own, double[] values) {
        ByteBuffer content = ByteBuffer.allocate(values.length * type.bytes());
        for (double value : values) {
            if (type == NetcdfType.FLOAT) {
                content.putFloat((float) value);
            } else {
                content.putDouble(value);
            }
        }
        variables.add(new Variable(name, type, over, own, content.array()));
    }

    /** A matrix of characters, as wide as the first of ANDI's string dimensions that holds every row. */
    void strings(String name, String over, List<String> rows) {
        List<byte[]> encoded =
                rows.stream().map(row -> row.getBytes(StandardCharsets.UTF_8)).toList();
        int longest = encoded.stream().mapToInt(row -> row.length).max().orElse(0);
        int width = Math.max(32, Integer.highestOneBit(longest) * 2);
        dimension("_" + width + "_byte_string", width);
        ByteBuffer content = ByteBuffer.allocate(width * rows.size());
        for (int row = 0; row < rows.size(); row++) {
            content.put(row * width, encoded.get(row));
        }
        variables.add(new Variable(
                name, NetcdfType.CHAR, List.of(over, "_" + width + "_byte_string"), Map.of(), content.array()));
    }

    void writeTo(OutputStream stream) throws IOException {
        // The offsets in the header depend on its length, so it is laid out twice.
        stream.write(header(header(0).length));
        for (Variable variable : variables) {
            padded(stream, variable.content);
        }
    }

    private byte[] header(int dataStart) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("CDF\1");
        out.writeInt(0);
        list(out, ClassicHeader.DIMENSIONS, dimensions.size());
        for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
            text(out, dimension.getKey());
            out.writeInt(dimension.getValue());
        }
        attributes(out, attributes);
        list(out, ClassicHeader.VARIABLES, variables.size());
        List<String> names = List.copyOf(dimensions.keySet());
        int offset = dataStart;
        for (Variable variable : variables) {
            text(out, variable.name);
            out.writeInt(variable.dimensions.size());
            for (String dimension : variable.dimensions) {
                out.writeInt(names.indexOf(dimension));
            }
            attributes(out, variable.attributes);
            int size = (int) NetcdfType.padded(variable.content.length);
            out.writeInt(variable.type.code());
            out.writeInt(size);
            out.writeInt(offset);
            offset = Math.addExact(offset, size);
        }
        return bytes.toByteArray();
    }

    private static void attributes(DataOutputStream out, Map<String, String> attributes) throws IOException {
        list(out, ClassicHeader.ATTRIBUTES, attributes.size());
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            text(out, attribute.getKey());
            out.writeInt(NetcdfType.CHAR.code());
            // Readers written in C expect the closing NUL.
            text(out, attribute.getValue() + "\0");
        }
    }

    private static void list(DataOutputStream out, int tag, int count) throws IOException {
        out.writeInt(count == 0 ? 0 : tag);
        out.writeInt(count);
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        padded(out, bytes);
    }

    private static void padded(OutputStream out, byte[] bytes) throws IOException {
        out.write(bytes);
        out.write(new byte[(int) (NetcdfType.padded(bytes.length) - bytes.length)]);
    }
}
