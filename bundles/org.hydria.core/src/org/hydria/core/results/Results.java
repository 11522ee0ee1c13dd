package org.hydria.core.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.model.LinkState;

/** The results of one load case at one moment. Reading them is quick, and safe from any thread. */
public interface Results {
  /** The measures held, with the most telling of each kind first. */
  List<Measure> measures();

  /** The value in SI for the element with this id; NaN if it has none. */
  double value(Measure measure, String id);

  /** The known results of a node or a link, by their titles, with the most telling first. */
  default Map<String, Quantity> valuesOf(ElementRef element) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    measures().stream()
        .filter(measure -> measure.kind().equals(element.kind()))
        .forEach(
            measure ->
                values.put(
                    measure.title().toString(),
                    Quantity.of(value(measure, element.id()), measure.unit())));
    values.values().removeIf(value -> !Double.isFinite(value.si()));
    return values;
  }

  /** Whether a link is open, closed or regulating, where these results say. */
  default Optional<LinkState> state(String linkId) {
    return Optional.empty();
  }

  /** These results, and from others the measures that these lack altogether. */
  default Results withMeasuresOf(Results others) {
    List<Measure> lacking =
        others.measures().stream().filter(measure -> !measures().contains(measure)).toList();
    return of(
        List.of(
            this,
            new Results() {
              @Override
              public List<Measure> measures() {
                return lacking;
              }

              @Override
              public double value(Measure measure, String id) {
                return others.value(measure, id);
              }
            }));
  }

  /** Values that have been worked out already, by measure and id. */
  static Results of(Map<Measure, Map<String, Double>> values) {
    return new Results() {
      @Override
      public List<Measure> measures() {
        return List.copyOf(values.keySet());
      }

      @Override
      public double value(Measure measure, String id) {
        return values.getOrDefault(measure, Map.of()).getOrDefault(id, Double.NaN);
      }
    };
  }

  /** Several providers' results as one. An element takes the first value that any has for it. */
  static Results of(List<Results> parts) {
    Map<Measure, List<Results>> owners = new LinkedHashMap<>();
    parts.forEach(
        part ->
            part.measures()
                .forEach(
                    measure ->
                        owners.computeIfAbsent(measure, key -> new ArrayList<>()).add(part)));
    List<Measure> measures = List.copyOf(owners.keySet());
    return new Results() {
      @Override
      public List<Measure> measures() {
        return measures;
      }

      @Override
      public double value(Measure measure, String id) {
        for (Results owner : owners.getOrDefault(measure, List.of())) {
          double value = owner.value(measure, id);
          if (!Double.isNaN(value)) {
            return value;
          }
        }
        return Double.NaN;
      }

      @Override
      public Optional<LinkState> state(String linkId) {
        return parts.stream().flatMap(part -> part.state(linkId).stream()).findFirst();
      }
    };
  }
}
