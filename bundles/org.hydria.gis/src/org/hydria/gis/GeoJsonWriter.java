package org.hydria.gis;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__DESCRIPTION;
import static org.hydria.model.HydriaPackage.Literals.BARREL__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.BARREL__HAZEN_WILLIAMS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__MANNING;
import static org.hydria.model.HydriaPackage.Literals.BARREL__MATERIAL;
import static org.hydria.model.HydriaPackage.Literals.BARREL__NOMINAL_SIZE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRESSURE_CLASS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__ROUGHNESS;
import static org.hydria.model.HydriaPackage.Literals.LINK__FROM;
import static org.hydria.model.HydriaPackage.Literals.LINK__TAG;
import static org.hydria.model.HydriaPackage.Literals.LINK__TO;
import static org.hydria.model.HydriaPackage.Literals.NODE__ELEVATION;
import static org.hydria.model.HydriaPackage.Literals.NODE__TAG;
import static org.hydria.model.HydriaPackage.Literals.SEWER__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.VALVE__DIAMETER;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.check.Finding;
import org.hydria.core.io.CsvSheet;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.Results;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Polyroute;
import org.hydria.core.values.Values;
import org.hydria.core.values.Works;
import org.hydria.gis.files.Crs;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.units.Unit;
import org.locationtech.jts.geom.Coordinate;
import org.osgi.service.component.annotations.Component;

/**
 * Writes the network with one scenario's results, in longitude and latitude where the map has a
 * coordinate system.
 */
@Component
public final class GeoJsonWriter implements ModelWriter {
  private static final List<EAttribute> INPUTS =
      List.of(
          NODE__ELEVATION,
          BARREL__DIAMETER,
          BARREL__ROUGHNESS,
          BARREL__HAZEN_WILLIAMS,
          BARREL__MANNING,
          BARREL__MATERIAL,
          BARREL__NOMINAL_SIZE,
          BARREL__PRESSURE_CLASS,
          VALVE__DIAMETER,
          SEWER__DIAMETER,
          NODE__TAG,
          LINK__TAG,
          ANNOTATED__DESCRIPTION);

  @Override
  public String extension() {
    return "geojson";
  }

  @Override
  public Message title() {
    return Message.of("Network with results");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.SCENARIO);
  }

  @Override
  public boolean wantsLayout() {
    return true;
  }

  @Override
  public List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out)
      throws IOException {
    LoadCase loadCase = arguments.loadCase(analysis);
    List<Finding> notes = new ArrayList<>();
    Optional<Results> results = ResultProvider.all(loadCase, notes::add);
    Optional<Crs> system = Crs.of(analysis.design());
    if (results.isEmpty()) {
      notes.add(
          Finding.warning(
              "export.no-results",
              null,
              Message.of("There is no solution, so no results are given.")));
    }
    if (system.isEmpty()) {
      notes.add(
          Finding.warning(
              "export.no-system",
              null,
              Message.of(
                  "The map has no coordinate system, so its own coordinates are written in place of longitude and latitude")));
    }
    UnaryOperator<Coordinate> move =
        system.map(own -> own.towards(Crs.WGS84)).orElse(UnaryOperator.identity());
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeStringField("scenario", loadCase.id());
      json.writeArrayFieldStart("features");
      for (Element element :
          Stream.<Element>concat(
                  loadCase.design().getNodes().stream(), loadCase.design().getLinks().stream())
              .toList()) {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, Object> property : propertiesOf(element, results).entrySet()) {
          json.writeObjectField(property.getKey(), property.getValue());
        }
        json.writeEndObject();
        geometry(
            json,
            element instanceof Node node
                ? new double[] {Pipes.orNaN(node.getX()), Pipes.orNaN(node.getY())}
                : Polyroute.of((Link) element).points(),
            move);
        json.writeEndObject();
      }
    }
    return notes;
  }

  private static Map<String, Object> propertiesOf(Element element, Optional<Results> results) {
    Map<String, Object> properties = new LinkedHashMap<>();
    BiConsumer<String, Quantity> put =
        (name, value) -> {
          if (Double.isFinite(value.si())) {
            String unit = value.unit().symbol().replace("/s", "ps").replace("/", " per ");
            properties.put(
                CsvSheet.keys(List.of(name.replace("Head loss", "headloss") + " " + unit)).get(0),
                Math.rint(1e6 * value.unit().fromSi(value.si())) / 1e6);
          }
        };
    properties.put("id", ElementRef.of(element).id());
    properties.put("kind", Features.noun(element.eClass()));
    if (element instanceof Link link) {
      Stream.of(LINK__FROM, LINK__TO)
          .forEach(end -> properties.put(end.getName(), Values.format(link, end)));
      put.accept("length", Quantity.of(Works.length(link), Unit.METRE));
    }
    for (EAttribute input :
        INPUTS.stream()
            .filter(each -> each.getEContainingClass().isInstance(element) && element.eIsSet(each))
            .toList()) {
      if (element.eGet(input) instanceof Double number) {
        put.accept(
            input.getName().replaceAll("(?=[A-Z])", " "),
            Quantity.of(number, Features.unit(element, input).orElseThrow()));
      } else {
        properties.put(input.getName(), Values.format(element, input));
      }
    }
    results.ifPresent(known -> known.valuesOf(ElementRef.of(element)).forEach(put));
    return properties;
  }

  private static void geometry(JsonGenerator json, double[] points, UnaryOperator<Coordinate> move)
      throws IOException {
    json.writeFieldName("geometry");
    if (DoubleStream.of(points).anyMatch(Double::isNaN)) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("type", points.length == 2 ? "Point" : "LineString");
    json.writeFieldName("coordinates");
    if (points.length > 2) {
      json.writeStartArray();
    }
    for (int i = 0; i < points.length; i += 2) {
      Coordinate at = move.apply(new Coordinate(points[i], points[i + 1]));
      json.writeArray(
          new double[] {Math.rint(1e8 * at.x) / 1e8, Math.rint(1e8 * at.y) / 1e8}, 0, 2);
    }
    if (points.length > 2) {
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
