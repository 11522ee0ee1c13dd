package org.hydria.ui.tables;

import static org.hydria.model.HydriaPackage.Literals.PIPE__LENGTH;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Pipe;
import org.hydria.ui.OpenModel;
import org.hydria.ui.ShownUnits;
import org.hydria.ui.Texts;
import org.hydria.ui.properties.Input;
import org.hydria.ui.properties.Inputs;
import org.hydria.workspace.Interface;

/**
 * A column: an input, or a result.
 *
 * @param value a row's number, or else its text
 */
record Slot(
    String heading,
    Optional<EStructuralFeature> feature,
    boolean numeric,
    Function<EObject, String> text,
    Function<EObject, Object> value) {
  /**
   * The id, then the results and the worst finding, and then the inputs that any of the rows uses.
   */
  static List<Slot> of(Topic topic, List<EObject> objects, OpenModel model) {
    List<Slot> slots = new ArrayList<>();
    List<EObject> samples =
        objects.isEmpty()
            ? List.of(EcoreUtil.create(topic.rowType()))
            : objects.subList(0, Math.min(objects.size(), 200));
    samples.stream()
        .flatMap(each -> Inputs.shared(List.of(each)).stream())
        .distinct()
        .filter(feature -> !Inputs.isTable(feature))
        .forEach(feature -> slots.add(input(feature, samples, model)));
    if (topic.rows().isPresent()) {
      slots.add(0, words(Texts.of(Features.label(topic.type())), row -> ElementRef.of(row).id()));
      return slots;
    }
    List<Slot> results = results(topic, samples, model);
    Set<String> taken = slots.stream().map(Slot::heading).collect(Collectors.toSet());
    results.replaceAll(
        slot ->
            taken.contains(slot.heading)
                ? new Slot(
                    Texts.of("{0}, result", slot.heading),
                    slot.feature,
                    true,
                    slot.text,
                    slot.value)
                : slot);
    slots.addAll(1, results);
    slots.add(
        words(
            Texts.of("Worst finding"),
            row ->
                model.shown().findingsOf(row).stream()
                    .findFirst()
                    .map(finding -> Texts.say(finding.message()))
                    .orElse("")));
    return slots;
  }

  private static List<Slot> results(Topic topic, List<EObject> samples, OpenModel model) {
    List<Slot> results = new ArrayList<>();
    model
        .shown()
        .results()
        .ifPresent(
            known ->
                known.measures().stream()
                    .filter(measure -> measure.kind().equals(ElementRef.kindOf(topic.type())))
                    .filter(
                        measure ->
                            samples.stream()
                                .anyMatch(
                                    each ->
                                        Double.isFinite(
                                            known.value(measure, ElementRef.of(each).id()))))
                    .forEach(
                        measure -> {
                          Function<EObject, Double> si =
                              row -> known.value(measure, ElementRef.of(row).id());
                          results.add(
                              new Slot(
                                  Texts.heading(measure),
                                  Optional.empty(),
                                  true,
                                  row ->
                                      Interface.language()
                                          .number(Quantity.of(si.apply(row), measure.unit())),
                                  row -> measure.unit().fromSi(si.apply(row))));
                        }));
    return results;
  }

  private static Slot words(String heading, Function<EObject, String> text) {
    return new Slot(heading, Optional.empty(), false, text, text::apply);
  }

  private static Slot input(EStructuralFeature feature, List<EObject> samples, OpenModel model) {
    Set<String> units =
        samples.stream().map(row -> ShownUnits.label(row, feature)).collect(Collectors.toSet());
    String unit = units.size() == 1 ? units.iterator().next() : "";
    Function<EObject, String> text =
        row ->
            FeatureUse.of(row, feature) == FeatureUse.UNUSED
                ? ""
                : shown(new Input(model, List.of(row), feature, () -> false));
    boolean numeric =
        !feature.isMany()
            && Number.class.isAssignableFrom(
                Objects.requireNonNullElse(feature.getEType().getInstanceClass(), Object.class));
    return new Slot(
        Texts.of(Features.label(feature)) + (unit.isEmpty() ? "" : " (" + unit + ")"),
        Optional.of(feature),
        numeric,
        row ->
            units.size() == 1 || text.apply(row).isEmpty()
                ? text.apply(row)
                : (text.apply(row) + " " + ShownUnits.label(row, feature)).strip(),
        row -> numeric ? numberOf(row, feature, text.apply(row)) : text.apply(row));
  }

  private static double numberOf(EObject row, EStructuralFeature feature, String shown) {
    return DecimalMark.POINT
        .read(shown.replace(',', '.'))
        .map(BigDecimal::doubleValue)
        .orElseGet(
            () ->
                feature == PIPE__LENGTH
                    ? Pipes.length((Pipe) row)
                    : row.eGet(feature) instanceof Double time ? time / 3600 : Double.NaN);
  }

  /** A length that the map gives is shown as such. */
  private static String shown(Input input) {
    String text = input.text().orElse("");
    return text.isEmpty()
            && input.feature() == PIPE__LENGTH
            && Pipes.length((Pipe) input.objects().get(0)) > 0
        ? input.hint()
        : text;
  }
}
