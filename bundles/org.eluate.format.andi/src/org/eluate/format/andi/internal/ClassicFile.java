package org.eluate.format.andi.internal;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.format.andi.internal.ClassicHeader.Variable;
import org.eluate.tables.parsing.ReadLimits;

/** A classic netCDF file. Only the variables that are asked for are read, so mass spectra of any size cost nothing. */
final class ClassicFile implements Dataset {
    private static final int USUAL_HEADER_BYTES = 1 << 14;
    private static final int MOST_HEADER_BYTES = 16 << 20;
    private static final int BLOCK_BYTES = 1 << 20;

    private final FileChannel channel;
    private final long size;
    private final ClassicHeader header;
    private final long recordBytes;
    private final long records;

    ClassicFile(FileChannel channel) throws IOException {
        this.channel = channel;
        size = channel.size();
        header = header(USUAL_HEADER_BYTES);
        List<Variable> interleaved = header.variables().values().stream()
                .filter(Variable::overRecords)
                .toList();
        // A lone record variable is not padded.
        recordBytes = interleaved.size() == 1
                ? interleaved.get(0).sliceBytes()
                : interleaved.stream()
                        .mapToLong(each -> NetcdfType.padded(each.sliceBytes()))
                        .sum();
        records = header.records() >= 0 || interleaved.isEmpty()
                ? header.records()
                : Math.max(0, (size - interleaved.get(0).offset()) / recordBytes);
    }

    private ClassicHeader header(int length) throws IOException {
        try {
            return new ClassicHeader(read(0, (int) Math.min(size, length)));
        } catch (BufferUnderflowException e) {
            if (length >= Math.min(size, MOST_HEADER_BYTES)) {
                throw new InputException("the netCDF header is cut short or damaged").causedBy(e);
            }
            return header(MOST_HEADER_BYTES);
        }
    }

    /** How much shorter the file is than its header says. */
    long missingBytes() {
        return (long) Math.max(
                0,
                header.variables().values().stream()
                                .mapToDouble(this::end)
                                .max()
                                .orElse(0)
                        - size);
    }

    private double end(Variable variable) {
        if (!variable.overRecords()) {
            return variable.offset() + variable.sliceBytes();
        }
        return records == 0 ? 0 : variable.offset() + (records - 1.0) * recordBytes + variable.sliceBytes();
    }

    @Override
    public Map<String, String> attributes() {
        return header.attributes();
    }

    @Override
    public String attribute(String variable, String name) {
        Variable found = header.variables().get(variable);
        return found == null ? "" : found.attributes().getOrDefault(name, "");
    }

    @Override
    public double[] numbers(String name) throws IOException {
        Variable variable = header.variables().get(name);
        if (variable == null || variable.type() == NetcdfType.CHAR) {
            return new double[0];
        }
        ByteBuffer content = content(name, variable);
        double[] values = new double[content.remaining() / variable.type().bytes()];
        for (int i = 0; i < values.length; i++) {
            values[i] = variable.type().read(content);
        }
        return values;
    }

    @Override
    public List<String> strings(String name) throws IOException {
        Variable variable = header.variables().get(name);
        if (variable == null || variable.type() != NetcdfType.CHAR || variable.width() == 0) {
            return List.of();
        }
        byte[] content = content(name, variable).array();
        return IntStream.range(0, content.length / variable.width())
                .mapToObj(row -> NetcdfType.text(content, row * variable.width(), variable.width()))
                .toList();
    }

    private ByteBuffer content(String name, Variable variable) throws IOException {
        if (end(variable) > size) {
            throw new InputException("the file is cut short: '" + name + "' should end at byte " + (long) end(variable)
                    + ", but the file has " + size + " bytes");
        }
        long slices = variable.overRecords() ? records : 1;
        int length =
                ReadLimits.values(slices * variable.slice()) * variable.type().bytes();
        if (slices <= 1 || recordBytes == variable.sliceBytes()) {
            return read(variable.offset(), length);
        }
        ByteBuffer content = ByteBuffer.allocate(length);
        long perBlock = Math.max(1, BLOCK_BYTES / recordBytes);
        for (long first = 0; first < slices; first += perBlock) {
            long count = Math.min(perBlock, slices - first);
            ByteBuffer block = read(
                    variable.offset() + first * recordBytes, (int) ((count - 1) * recordBytes + variable.sliceBytes()));
            for (int i = 0; i < count; i++) {
                content.put(block.array(), (int) (i * recordBytes), (int) variable.sliceBytes());
            }
        }
        return content.flip();
    }

    private ByteBuffer read(long offset, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, offset + buffer.position()) < 0) {
                throw new InputException("the file became shorter while it was read");
            }
        }
        return buffer.flip();
    }
}
