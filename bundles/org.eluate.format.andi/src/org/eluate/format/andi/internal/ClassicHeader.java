package org.eluate.format.andi.internal;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;

/** The header of a classic netCDF file, with 32-bit or 64-bit offsets. */
final class ClassicHeader {
    static final int DIMENSIONS = 10;
    static final int VARIABLES = 11;
    static final int ATTRIBUTES = 12;

    /**
     * A variable.
     *
     * @param slice its count of values; in one record, if it runs over the records
     * @param width the length of its last dimension
     */
    record Variable(
            NetcdfType type, boolean overRecords, long slice, int width, long offset, Map<String, String> attributes) {
        long sliceBytes() {
            return slice * type.bytes();
        }
    }

    private static final long MOST_SLICE = 1L << 40;

    private final ByteBuffer in;
    private final int records;
    private final List<Integer> dimensions = new ArrayList<>();
    private final Map<String, String> attributes;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    /** Parses the start of a file; throws {@link BufferUnderflowException} if the header is longer. */
    ClassicHeader(ByteBuffer in) {
        this.in = in;
        int version = in.getInt() & 0xff;
        if (version != 1 && version != 2) {
            throw new InputException("netCDF version " + version + " is not read; versions 1, 2 and 4 are");
        }
        records = in.getInt();
        for (int i = list(DIMENSIONS); i > 0; i--) {
            name();
            dimensions.add(count());
        }
        attributes = attributeList();
        for (int i = list(VARIABLES); i > 0; i--) {
            variables.put(name(), variable(version));
        }
    }

    /** The count of records; negative if the writer left it open. */
    int records() {
        return records;
    }

    Map<String, String> attributes() {
        return attributes;
    }

    Map<String, Variable> variables() {
        return variables;
    }

    private Variable variable(int version) {
        boolean overRecords = false;
        long slice = 1;
        int width = 1;
        for (int i = count(); i > 0; i--) {
            int dimension = count();
            if (dimension >= dimensions.size() || (double) slice * dimensions.get(dimension) > MOST_SLICE) {
                throw damaged();
            }
            width = dimensions.get(dimension);
            overRecords |= width == 0;
            slice *= Math.max(1, width);
        }
        Map<String, String> own = attributeList();
        NetcdfType type = NetcdfType.of(in.getInt());
        in.getInt(); // The stored size is redundant, and wrong for very large variables.
        long offset = version == 1 ? Integer.toUnsignedLong(in.getInt()) : in.getLong();
        if (offset < 0 || offset > MOST_SLICE) {
            throw damaged();
        }
        return new Variable(type, overRecords, slice, width, offset, own);
    }

    private Map<String, String> attributeList() {
        Map<String, String> list = new LinkedHashMap<>();
        for (int i = list(ATTRIBUTES); i > 0; i--) {
            String name = name();
            NetcdfType type = NetcdfType.of(in.getInt());
            byte[] value = bytes((long) count() * type.bytes());
            list.put(
                    name,
                    type == NetcdfType.CHAR || value.length == 0
                            ? NetcdfType.text(value, 0, value.length)
                            : Double.toString(type.read(ByteBuffer.wrap(value))));
        }
        return list;
    }

    private int list(int expectedTag) {
        int tag = in.getInt();
        int count = count();
        if (tag != expectedTag && (tag != 0 || count != 0)) {
            throw damaged();
        }
        return count;
    }

    private String name() {
        return new String(bytes(count()), StandardCharsets.UTF_8);
    }

    private byte[] bytes(long length) {
        if (NetcdfType.padded(length) > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[(int) length];
        in.get(bytes).position(in.position() + (int) (NetcdfType.padded(length) - length));
        return bytes;
    }

    private int count() {
        int count = in.getInt();
        if (count < 0) {
            throw damaged();
        }
        return count;
    }

    private InputException damaged() {
        return new InputException("", "byte " + in.position(), "the netCDF header is damaged");
    }
}
