package org.cifra.data.read.text;

import static org.cifra.input.Fault.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cifra.data.read.build.Heading;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.data.read.sas.SasNumber;
import org.cifra.data.table.CellKind;
import org.cifra.data.table.Layout;
import org.cifra.data.table.NumberText;
import org.cifra.input.Encodings;
import org.cifra.input.Limits;
import org.cifra.plan.source.DataSource;

/**
 * Streams CDISC Dataset-JSON 1.1. Its rows are in the "rows" of one object or, in the NDJSON form,
 * on the lines after that object.
 */
public final class DatasetJson {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.CELL_CHARACTERS).build())
          .build();

  private record Field(String name, String label, boolean decimal, SasNumber kind) {}

  private final TableBuilder table;
  private final List<Field> fields = new ArrayList<>();
  private String declared = "";
  private int rows;

  public DatasetJson(TableBuilder table) {
    this.table = table;
  }

  public static boolean recognises(byte[] start) {
    return new String(start, Encodings.marked(start).orElse(StandardCharsets.UTF_8))
        .matches("(?s)\\uFEFF?\\s*\\{\\s*\".*");
  }

  public void read() throws IOException {
    try {
      if (!pass()) {
        pass();
      }
    } catch (StreamConstraintsException e) {
      throw table.refusal(
          "a value is longer than the limit of "
              + Limits.CELL_CHARACTERS
              + " characters, or is nested too deeply. Shorten it.");
    } catch (JsonProcessingException e) {
      throw table.damaged(
          "it stops being valid JSON"
              + (e.getLocation() == null
                  ? ""
                  : " on line "
                      + e.getLocation().getLineNr()
                      + ", at column "
                      + e.getLocation().getColumnNr()));
    } catch (CharConversionException e) {
      throw table.damaged("it is not Unicode text");
    }
    if (!declared.isEmpty() && !declared.equals(String.valueOf(rows))) {
      throw table.damaged("it declares " + quote(declared) + " records, and has " + rows);
    }
  }

  /** False if the rows came before the columns, and need a second pass. */
  private boolean pass() throws IOException {
    boolean hasRows = false;
    boolean skipped = false;
    try (JsonParser json = JSON.createParser(table.content().open())) {
      json.nextToken();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        JsonToken value = json.nextToken();
        hasRows |= key.equals("rows");
        if (key.equals("records")) {
          declared = json.getText();
        } else if (key.equals("columns") && value == JsonToken.START_ARRAY && fields.isEmpty()) {
          columns(json);
        } else if (key.equals("rows") && value == JsonToken.START_ARRAY && !fields.isEmpty()) {
          while (json.nextToken() != JsonToken.END_ARRAY) {
            row(json);
          }
        } else {
          skipped |= key.equals("rows");
        }
        json.skipChildren();
      }
      if (fields.isEmpty()) {
        throw table.refusal(
            "this JSON has no \"columns\", so it is not Dataset-JSON 1.1. Export the data in that"
                + " version, or as SAS XPORT or CSV.");
      }
      while (!skipped && json.nextToken() != null) {
        row(json);
      }
    }
    table.layout(
        Layout.of(hasRows ? Layout.Kind.JSON : Layout.Kind.NDJSON),
        "CDISC Dataset-JSON" + (hasRows ? "" : ", as NDJSON"));
    return !skipped;
  }

  private void columns(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.START_OBJECT) {
      fields.add(field(json));
      table.checkWidth(fields.size());
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw table.damaged("column " + (fields.size() + 1) + " is not described by an object");
    }
    table.header(fields.stream().map(field -> new Heading(field.name(), field.label())).toList());
  }

  private static Field field(JsonParser json) throws IOException {
    String name = "";
    String label = "";
    String type = "";
    String format = "";
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      String text = json.nextToken() == JsonToken.VALUE_STRING ? json.getText() : "";
      switch (key) {
        case "name" -> name = text.strip();
        case "label" -> label = text;
        case "dataType" -> type = text;
        case "displayFormat" -> format = text;
        default -> {}
      }
      json.skipChildren();
    }
    return new Field(name, label, type.equals("decimal"), SasNumber.withFormat(format));
  }

  private void row(JsonParser json) throws IOException {
    rows++;
    List<RawCell> cells = new ArrayList<>();
    boolean list = json.currentToken() == JsonToken.START_ARRAY;
    while (list && json.nextToken().isScalarValue() && cells.size() < fields.size()) {
      cells.add(cell(json, fields.get(cells.size())));
    }
    if (json.currentToken() != JsonToken.END_ARRAY || cells.size() != fields.size()) {
      throw table.damaged(
          "row " + rows + " does not have one value for each of the " + fields.size() + " columns");
    }
    table.row(rows, cells::get);
  }

  /** A writer may give one number as 1 here and as 1.0 there, but every digit of an id counts. */
  private static RawCell number(JsonParser json) throws IOException {
    return json.currentToken() == JsonToken.VALUE_NUMBER_INT
        ? new RawCell(json.getText(), CellKind.NUMBER)
        : RawCell.of(json.getDoubleValue());
  }

  private static RawCell cell(JsonParser json, Field field) throws IOException {
    if (json.currentToken().isNumeric()) {
      return field.kind() == SasNumber.PLAIN
          ? number(json)
          : field.kind().cell(json.getDoubleValue());
    }
    RawCell text =
        json.currentToken() == JsonToken.VALUE_NULL ? RawCell.EMPTY : RawCell.of(json.getText());
    // A decimal is a string with a point, and may have commas between its thousands.
    OptionalDouble number =
        field.decimal()
            ? NumberText.parse(text.text(), DataSource.DecimalMark.POINT)
            : OptionalDouble.empty();
    return number.isPresent() ? RawCell.of(number.getAsDouble()) : text;
  }
}
