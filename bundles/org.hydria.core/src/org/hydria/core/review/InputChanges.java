package org.hydria.core.review;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__PLUGIN_DATA;
import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.PluginData;

/** The inputs that differ between two designs. Elements are matched by id, and rows by position. */
final class InputChanges {
  private final Table table =
      Table.of(
          "changes",
          "Inputs",
          Column.text("id", "Element"),
          Column.words("kind", "Kind"),
          Column.words("change", "Change"),
          Column.words("property", "Property"),
          Column.text("before", "Before"),
          Column.text("after", "After"));

  private InputChanges() {}

  static Table between(Design before, Design after) {
    var changes = new InputChanges();
    changes.compare(after, "", before, after);
    Map<String, EObject> old = partsOf(before);
    partsOf(after)
        .forEach(
            (key, part) -> {
              if (old.containsKey(key)) {
                changes.compare(part, "", old.remove(key), part);
              } else {
                changes.add(part, "added", "", "", summary(part));
              }
            });
    old.values().forEach(part -> changes.add(part, "removed", "", summary(part), ""));
    return changes.table;
  }

  private static Map<String, EObject> partsOf(Design design) {
    Map<String, EObject> parts = new LinkedHashMap<>();
    for (EObject part : design.eContents()) {
      if (!(part instanceof PluginData)) {
        String key = part.eClass().getName() + " " + ElementRef.of(part);
        while (parts.putIfAbsent(key, part) != null) {
          key += "~";
        }
      }
    }
    return parts;
  }

  private void compare(EObject owner, String path, EObject before, EObject after) {
    for (EStructuralFeature feature : after.eClass().getEAllStructuralFeatures()) {
      if (!before.eIsSet(feature) && !after.eIsSet(feature)) {
        continue;
      }
      if (!(feature instanceof EReference list && list.isContainment())) {
        if (!Objects.equals(valueOf(before, feature), valueOf(after, feature))) {
          add(
              owner,
              "changed",
              path + Features.label(feature),
              Values.shown(before, feature),
              Values.shown(after, feature));
        }
      } else if (!(after instanceof Design) || list == ANNOTATED__PLUGIN_DATA) {
        compareRows(owner, path, rowsOf(before, list), rowsOf(after, list));
      }
    }
  }

  /** Rows that are the same at either end are passed over, so that one insertion is one change. */
  private void compareRows(EObject owner, String path, List<EObject> before, List<EObject> after) {
    int oldEnd = before.size();
    int newEnd = after.size();
    while (oldEnd > 0
        && newEnd > 0
        && summary(before.get(oldEnd - 1)).equals(summary(after.get(newEnd - 1)))) {
      oldEnd--;
      newEnd--;
    }
    for (int i = 0; i < Math.max(oldEnd, newEnd); i++) {
      EObject row = i < newEnd ? after.get(i) : before.get(i);
      String name =
          path
              + (row instanceof PluginData data
                  ? data.getOwner() + " " + data.getKey()
                  : Features.label(row.eClass()) + " " + (i + 1));
      if (i >= oldEnd) {
        add(owner, "added", name, "", summary(row));
      } else if (i >= newEnd) {
        add(owner, "removed", name, summary(row), "");
      } else {
        compare(owner, name + ", ", before.get(i), row);
      }
    }
  }

  private static List<EObject> rowsOf(EObject owner, EReference list) {
    return Designs.only(EObject.class, (List<?>) owner.eGet(list));
  }

  private static @Nullable Object valueOf(EObject object, EStructuralFeature feature) {
    return object.eGet(feature) instanceof Element target
        ? ElementRef.of(target)
        : object.eGet(feature);
  }

  private static String summary(EObject object) {
    return object.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> feature != ELEMENT__ID && object.eIsSet(feature))
        .map(
            feature ->
                Features.noun(feature)
                    + " "
                    + (feature instanceof EReference list && list.isContainment()
                        ? "(" + rowsOf(object, list).size() + ")"
                        : Values.shown(object, feature)))
        .collect(Collectors.joining(", "));
  }

  private void add(EObject owner, String change, String property, Object before, Object after) {
    table.add(
        owner instanceof Element ? ElementRef.of(owner).id() : "",
        Features.label(owner.eClass()),
        change,
        property,
        before.toString(),
        after.toString());
  }
}
