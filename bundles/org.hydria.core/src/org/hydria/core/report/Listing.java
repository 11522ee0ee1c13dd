package org.hydria.core.report;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__DESCRIPTION;
import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__PLUGIN_DATA;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRICE;
import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;
import static org.hydria.model.HydriaPackage.Literals.LINK__VERTICES;
import static org.hydria.model.HydriaPackage.Literals.NODE__X;
import static org.hydria.model.HydriaPackage.Literals.NODE__Y;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LENGTH;
import static org.hydria.model.HydriaPackage.Literals.PIPE__PROFILE;
import static org.hydria.model.HydriaPackage.Literals.SEWER__PRICE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Values;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;

/**
 * The inputs of some elements as tables: one for each kind, and one for each kind of row that they
 * hold.
 */
public final class Listing {
  /** What is drawn, or is given with the results. */
  private static final Set<EStructuralFeature> LEFT_OUT =
      Set.of(
          NODE__X,
          NODE__Y,
          LINK__VERTICES,
          PIPE__PROFILE,
          ANNOTATED__PLUGIN_DATA,
          BARREL__PRICE,
          SEWER__PRICE);

  private Listing() {}

  public static List<Block> of(List<? extends EObject> elements) {
    Map<List<Object>, List<EObject>> groups = new LinkedHashMap<>();
    elements.forEach(
        element ->
            groups
                .computeIfAbsent(
                    List.of(Message.of(Features.label(element.eClass()))), key -> new ArrayList<>())
                .add(element));
    elements.stream()
        .flatMap(element -> element.eContents().stream())
        .filter(row -> !LEFT_OUT.contains(row.eContainmentFeature()))
        .forEach(
            row ->
                groups
                    .computeIfAbsent(
                        List.of(
                            Message.of(Features.label(row.eContainer().eClass())),
                            Features.term(row.eContainmentFeature())),
                        key -> new ArrayList<>())
                    .add(row));
    return groups.entrySet().stream()
        .map(
            group ->
                table(
                    new Message(
                        group.getKey().size() == 1 ? "{0}: inputs" : "{0}: {1}", group.getKey()),
                    group.getValue()))
        .filter(table -> table.columns().size() > 1)
        .<Block>map(Block.Grid::new)
        .toList();
  }

  /** A column for each value that is needed, or that any row sets. */
  private static Table table(Message title, List<EObject> rows) {
    List<EStructuralFeature> features =
        rows.get(0).eClass().getEAllStructuralFeatures().stream()
            .filter(
                feature ->
                    feature != ELEMENT__ID
                        && !LEFT_OUT.contains(feature)
                        && !(feature instanceof EReference list && list.isContainment()))
            .filter(
                feature ->
                    feature == PIPE__LENGTH
                        || rows.stream()
                            .anyMatch(
                                row ->
                                    row.eIsSet(feature)
                                        || !(row instanceof Node || row instanceof Link)
                                            && row.eGet(feature) != null
                                            && !feature.isMany()))
            .sorted(Comparator.comparing(feature -> feature == ANNOTATED__DESCRIPTION))
            .toList();
    List<Column> columns = new ArrayList<>(List.of(Column.text("id", "Id")));
    features.forEach(feature -> columns.add(column(feature, rows)));
    var table = new Table(rows.get(0).eClass().getName(), title, columns, new ArrayList<>());
    for (EObject row : rows) {
      table.add(
          IntStream.range(0, columns.size())
              .mapToObj(
                  i ->
                      i == 0
                          ? ElementRef.of(row).id()
                          : cell(row, features.get(i - 1), columns.get(i)))
              .toArray());
    }
    return table;
  }

  private static Column column(EStructuralFeature feature, List<EObject> rows) {
    Set<Optional<Unit>> units =
        rows.stream().map(row -> Features.unit(row, feature)).collect(Collectors.toSet());
    Optional<Unit> unit =
        units
            .iterator()
            .next()
            .filter(own -> units.size() == 1 && own != Unit.SECOND && !feature.isMany());
    int decimals =
        unit.map(
                own ->
                    Math.min(
                        own.decimals() + 2,
                        rows.stream()
                            .map(row -> row.eGet(feature))
                            .filter(Double.class::isInstance)
                            .mapToInt(value -> Quantity.given((Double) value, own).decimals())
                            .max()
                            .orElse(own.decimals())))
            .orElse(0);
    return new Column(
        feature.getName(),
        Message.of(Features.label(feature)),
        unit.isPresent(),
        unit.orElse(Unit.NONE),
        decimals);
  }

  private static Object cell(EObject row, EStructuralFeature feature, Column column) {
    if (column.numeric()) {
      return feature == PIPE__LENGTH
          ? Pipes.length((Pipe) row)
          : Pipes.orNaN((Double) row.eGet(feature));
    }
    boolean blank =
        row.eGet(feature) == null
            || FeatureUse.of(row, feature) == FeatureUse.UNUSED
            || row.eGet(feature) instanceof Enumerator choice
                && choice.getName().equals("AS_GIVEN");
    return blank ? "" : Values.shown(row, feature);
  }
}
