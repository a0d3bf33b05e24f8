package org.eluate.ui.internal.layout;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;

/** The file form of a layout: versioned JSON. */
public final class LayoutFile {
    public static final String ENDING = "layout";
    private static final int FORMAT = 1;
    private static final int MOST_BYTES = 1 << 16;
    private static final ObjectMapper JSON = new ObjectMapper();

    private LayoutFile() {}

    public static Layout read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new InputException("this is too large to be a layout");
            }
            JsonNode root = JSON.readTree(Files.readAllBytes(file));
            if (!root.path("format").isInt() || !root.has("window")) {
                throw new InputException("this is no layout of Eluate's");
            } else if (root.path("format").asInt() != FORMAT) {
                throw new InputException(
                        "format " + root.path("format") + " needs a newer Eluate; this one reads format " + FORMAT);
            }
            return new Layout(
                    root.path("name").asText().strip(), root.path("perspective").asText(), area(root.path("window")));
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
            throw new InputException(file.toString(), place, "this is no layout, or it is cut short").causedBy(e);
        } catch (IOException e) {
            throw InputException.of(file, e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    public static void write(Layout layout, Path file) {
        ObjectNode root = JSON.createObjectNode()
                .put("format", FORMAT)
                .put("name", layout.name())
                .put("perspective", layout.perspective());
        root.set("window", node(layout.window()));
        AtomicFiles.write(file, root.toPrettyString() + "\n");
    }

    private static Area area(JsonNode node) {
        double share = node.path("share").asDouble(1);
        if (!(share > 0) || Double.isInfinite(share)) {
            throw new InputException("the share of an area must be above 0");
        } else if (node.has("views")) {
            List<String> views = new ArrayList<>();
            node.path("views").forEach(view -> views.add(view.asText()));
            return new Area.Stack(share, List.copyOf(views), node.path("front").asText());
        } else if (!node.has("columns") && !node.has("rows")) {
            throw new InputException("an area needs views, columns or rows");
        }
        List<Area> areas = new ArrayList<>();
        node.path(node.has("columns") ? "columns" : "rows").forEach(child -> areas.add(area(child)));
        return new Area.Split(share, node.has("columns"), List.copyOf(areas));
    }

    private static ObjectNode node(Area area) {
        ObjectNode node = JSON.createObjectNode().put("share", area.share());
        if (area instanceof Area.Stack stack) {
            ArrayNode views = node.putArray("views");
            stack.views().forEach(views::add);
            node.put("front", stack.front());
        } else if (area instanceof Area.Split split) {
            ArrayNode children = node.putArray(split.sideBySide() ? "columns" : "rows");
            split.areas().forEach(child -> children.add(node(child)));
        }
        return node;
    }
}
