package org.eluate.format.andi.internal;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.signal.Run;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.RunBuilder;

/** A netCDF-4 file, read with jhdf. */
final class Hdf5File implements Dataset {
    private final HdfFile file;

    private Hdf5File(HdfFile file) {
        this.file = file;
    }

    static Run read(Path path) throws IOException {
        try (HdfFile file = new HdfFile(path)) {
            RunBuilder run = new RunBuilder();
            new AndiReader(new Hdf5File(file), run).read();
            return run.build();
        } catch (InputException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw new InputException("the HDF5 file is damaged, or "
                            + InputException.of(e).problem())
                    .causedBy(e);
        } catch (RuntimeException | StackOverflowError e) {
            // The library trusts the lengths and links in a file, so damage can surface as any of these.
            throw new InputException("the HDF5 file is cut short or damaged").causedBy(e);
        }
    }

    @Override
    public Map<String, String> attributes() {
        Map<String, String> attributes = new TreeMap<>();
        file.getAttributes().forEach((name, attribute) -> attributes.put(name, text(attribute)));
        return attributes;
    }

    @Override
    public String attribute(String variable, String name) {
        Node node = file.getChildren().get(variable);
        Attribute attribute = node == null ? null : node.getAttribute(name);
        return attribute == null ? "" : text(attribute);
    }

    private static String text(Attribute attribute) {
        Object data = attribute.isEmpty() ? "" : attribute.getData();
        return String.valueOf(data.getClass().isArray() ? Array.get(data, 0) : data)
                .strip();
    }

    @Override
    public double[] numbers(String variable) {
        Object data = data(variable);
        if (data instanceof double[] doubles) {
            return doubles;
        } else if (data instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        double[] values = new double[Array.getLength(data)];
        Arrays.setAll(values, i -> ((Number) Array.get(data, i)).doubleValue());
        return values;
    }

    @Override
    public List<String> strings(String variable) {
        if (!(data(variable) instanceof String[] cells
                && file.getChildren().get(variable) instanceof io.jhdf.api.Dataset set)) {
            return List.of();
        }
        int width = set.getDimensions().length > 1 ? set.getDimensions()[1] : 1;
        return IntStream.range(0, cells.length / width)
                .mapToObj(row -> String.join("", Arrays.copyOfRange(cells, row * width, (row + 1) * width))
                        .strip())
                .toList();
    }

    private Object data(String variable) {
        if (!(file.getChildren().get(variable) instanceof io.jhdf.api.Dataset set) || set.isEmpty()) {
            return new double[0];
        }
        ReadLimits.values(set.getSize());
        return set.isScalar() ? set.getData() : set.getDataFlat();
    }
}
