package org.eluate.runtime;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eluate.core.job.Edit;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;

/** A result as one line of JSON at full precision, as scripts read it and projects store it. */
public final class ResultJson {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonGenerator json;

    private interface Body {
        void write(ResultJson writer) throws IOException;
    }

    private ResultJson(JsonGenerator json) {
        this.json = json;
    }

    /** A result with its provenance. */
    public static String of(Outcome outcome) {
        return line(writer -> {
            writer.result(outcome.result());
            writer.provenance(outcome.provenance());
        });
    }

    private static String line(Body body) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER.mappedFeature());
            json.writeStartObject();
            body.write(new ResultJson(json));
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void result(Result result) throws IOException {
        json.writeStringField("title", result.title());
        json.writeObjectFieldStart("values");
        for (Value value : result.parts(Value.class)) {
            cell(value.key(), value.cell());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("tables");
        for (Table table : result.parts(Table.class)) {
            table(table);
        }
        json.writeEndObject();
        units(result);
        json.writeArrayFieldStart("checks");
        for (Check check : result.parts(Check.class)) {
            check(check);
        }
        json.writeEndArray();
        strings("warnings", result.warnings());
    }

    private void table(Table table) throws IOException {
        json.writeArrayFieldStart(table.key());
        for (List<Cell> row : table.rows()) {
            json.writeStartObject();
            for (int column = 0; column < row.size(); column++) {
                cell(table.columns().get(column).key(), row.get(column));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void cell(String key, Cell cell) throws IOException {
        if (cell instanceof Cell.Numeric numeric) {
            json.writeNumberField(key, numeric.number());
            if (numeric.uncertainty() > 0) {
                json.writeNumberField(key + "_uncertainty", numeric.uncertainty());
            }
        } else if (cell instanceof Cell.Count count) {
            json.writeNumberField(key, count.count());
        } else if (cell instanceof Cell.Empty) {
            json.writeNullField(key);
        } else {
            json.writeStringField(key, cell.text(Rounding.DEFAULT));
        }
    }

    private void units(Result result) throws IOException {
        json.writeObjectFieldStart("units");
        for (Value value : result.parts(Value.class)) {
            unit(value.key(), value.unit());
        }
        for (Table table : result.parts(Table.class)) {
            for (Column column : table.columns()) {
                unit(table.key() + "." + column.key(), column.unit());
            }
        }
        json.writeEndObject();
    }

    private void unit(String key, String unit) throws IOException {
        if (!unit.isEmpty()) {
            json.writeStringField(key, unit);
        }
    }

    private void check(Check check) throws IOException {
        json.writeStartObject();
        json.writeStringField("key", check.key());
        json.writeStringField("label", check.label());
        cell("statistic", Cell.of(check.statistic()));
        json.writeStringField("unit", check.unit());
        json.writeStringField("criterion", check.criterion());
        json.writeStringField("verdict", check.verdict().toString());
        json.writeStringField("working", check.working());
        json.writeEndObject();
    }

    private void provenance(Provenance provenance) throws IOException {
        json.writeObjectFieldStart("provenance");
        json.writeStringField("analysis", provenance.job().analysis());
        json.writeStringField("version", provenance.version());
        json.writeObjectFieldStart("inputs");
        for (Map.Entry<String, List<Path>> input : provenance.job().inputs().entrySet()) {
            strings(
                    input.getKey(),
                    input.getValue().stream().map(Path::toString).toList());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("files");
        for (Provenance.Source source : provenance.files()) {
            json.writeStartObject();
            json.writeStringField("path", source.path().toString());
            json.writeStringField("sha256", source.sha256());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("settings");
        for (Provenance.Applied setting : provenance.settings()) {
            strings(setting.key(), setting.texts());
        }
        json.writeEndObject();
        strings("edits", provenance.job().edits().stream().map(Edit::toString).toList());
        json.writeEndObject();
    }

    private void strings(String key, List<String> texts) throws IOException {
        json.writeArrayFieldStart(key);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }
}
