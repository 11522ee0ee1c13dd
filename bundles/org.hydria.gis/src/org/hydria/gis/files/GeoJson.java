package org.hydria.gis.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Limits;
import org.hydria.core.io.TextFile;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Values;
import org.hydria.model.units.Unit;

/** Reads the features of a GeoJSON file. */
final class GeoJson {
  private final List<Shape> shapes = new ArrayList<>();
  private int feature;

  private GeoJson() {}

  static Sketch read(Path file) throws InputException {
    TextFile text = TextFile.read(file);
    var reader = new GeoJson();
    List<Finding> notes = new ArrayList<>(text.notes());
    JsonFactory factory =
        new JsonFactory()
            .setStreamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build());
    try (JsonParser json = factory.createParser(text.text())) {
      json.nextToken();
      if (!(value(json) instanceof Map<?, ?> root) || !root.containsKey("type")) {
        throw new InputException(file, Message.of("it is not GeoJSON"));
      }
      reader.add(root, Map.of());
      if (member(member(member(root, "crs"), "properties"), "name") instanceof String name) {
        return new Sketch(file, reader.shapes, stated(file, name, notes), 1, notes);
      }
      boolean degrees =
          reader.shapes.stream().flatMap(Shape::coordinates).allMatch(Crs.WORLD::covers);
      if (!degrees) {
        notes.add(
            Sketch.note(
                file,
                "file.system",
                "its coordinates are no longitudes and latitudes, and it states no system. Unless one is given they are taken as metres"));
      }
      return new Sketch(
          file, reader.shapes, Optional.of(Crs.WGS84).filter(any -> degrees), 1, notes);
    } catch (JsonProcessingException e) {
      throw new InputException(
          file,
          e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
          Message.of(
              "the JSON is broken: {0}", e.getOriginalMessage().replaceFirst("(?s) \\(.*", "")));
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          file, Message.of("feature {0} has no sound geometry", reader.feature));
    }
  }

  private static Optional<Crs> stated(Path file, String name, List<Finding> notes) {
    try {
      return Optional.of(Crs.named(name));
    } catch (UsageException e) {
      notes.add(
          Sketch.note(
              file,
              "file.system",
              "its coordinate system is not understood, so the coordinates are taken as they are"));
      return Optional.empty();
    }
  }

  /** A map, a list, a number or text. A null is empty text. */
  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      while (json.nextToken() != JsonToken.END_OBJECT) {
        String name = json.currentName();
        json.nextToken();
        members.put(name, value(json));
      }
      return members;
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>(3);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return items;
    }
    return json.currentToken() == null || json.currentToken() == JsonToken.VALUE_NULL
        ? ""
        : json.currentToken().isNumeric() ? json.getDoubleValue() : json.getText();
  }

  private void add(Map<?, ?> object, Map<String, String> attributes) {
    Object coordinates = object.get("coordinates");
    switch (String.valueOf(object.get("type"))) {
      case "FeatureCollection" -> members(object.get("features"), attributes);
      case "GeometryCollection" -> members(object.get("geometries"), attributes);
      case "Feature" -> {
        feature++;
        if (object.get("geometry") instanceof Map<?, ?> geometry) {
          add(geometry, attributesOf(object));
        }
      }
      case "Point" -> line(List.of(list(coordinates)), attributes, false);
      case "MultiPoint" ->
          list(coordinates).forEach(point -> line(List.of(list(point)), attributes, false));
      case "LineString" -> line(coordinates, attributes, false);
      case "MultiLineString" -> list(coordinates).forEach(part -> line(part, attributes, false));
      case "Polygon" -> list(coordinates).forEach(ring -> line(ring, attributes, true));
      case "MultiPolygon" ->
          list(coordinates)
              .forEach(polygon -> list(polygon).forEach(ring -> line(ring, attributes, true)));
      default -> throw new IllegalArgumentException();
    }
  }

  private void members(@Nullable Object objects, Map<String, String> attributes) {
    for (Object member : list(objects)) {
      if (!(member instanceof Map<?, ?> object)) {
        throw new IllegalArgumentException();
      }
      add(object, attributes);
    }
  }

  private static Map<String, String> attributesOf(Map<?, ?> feature) {
    Map<String, String> attributes = new LinkedHashMap<>();
    BiConsumer<@Nullable Object, @Nullable Object> put =
        (name, value) -> {
          if (value instanceof String || value instanceof Double) {
            attributes.putIfAbsent(
                Values.printable(String.valueOf(name)),
                value instanceof Double number
                    ? Unit.NONE.digits(number)
                    : Values.printable(String.valueOf(value)));
          }
        };
    if (feature.get("properties") instanceof Map<?, ?> properties) {
      properties.forEach(put);
    }
    put.accept("id", feature.get("id"));
    return attributes;
  }

  private void line(@Nullable Object positions, Map<String, String> attributes, boolean outline) {
    double[] points =
        list(positions).stream()
            .flatMapToDouble(
                position -> {
                  List<Double> numbers = Designs.only(Double.class, list(position));
                  if (numbers.size() < 2) {
                    throw new IllegalArgumentException();
                  }
                  return DoubleStream.of(
                      numbers.get(0),
                      numbers.get(1),
                      numbers.size() > 2 ? numbers.get(2) : Double.NaN);
                })
            .toArray();
    shapes.add(
        new Shape(
            attributes.getOrDefault("layer", attributes.getOrDefault("Layer", "")),
            points,
            attributes,
            outline,
            feature));
  }

  private static List<?> list(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw new IllegalArgumentException();
  }

  private static @Nullable Object member(@Nullable Object object, String name) {
    return object instanceof Map<?, ?> members ? members.get(name) : null;
  }
}
