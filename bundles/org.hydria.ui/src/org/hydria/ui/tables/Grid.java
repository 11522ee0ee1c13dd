package org.hydria.ui.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.swt.graphics.Point;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Lookalikes;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.model.Node;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.properties.Input;

/**
 * The rows and columns of one table, as they are filtered and sorted, and the edits that cells
 * make.
 */
final class Grid implements IDataProvider {
  private static final java.util.regex.Pattern COMPARISON =
      Pattern.compile("(.+?)\\s*(<=|>=|<|>|=)\\s*(.+)");
  private static final java.util.regex.Pattern DIGITS = Pattern.compile("\\d{1,11}");

  private final OpenModel model;
  private final Consumer<String> refuse;
  private Topic topic = Topic.ALL.get(0);
  private List<Slot> slots = List.of();
  private List<EObject> rows = List.of();
  private int unfiltered;
  private String filter = "";
  private String sortedBy = "";
  private boolean rising;

  /** What can't be entered is told to the caller. */
  Grid(OpenModel model, Consumer<String> refuse) {
    this.model = model;
    this.refuse = refuse;
  }

  Topic topic() {
    return topic;
  }

  List<Slot> slots() {
    return slots;
  }

  List<EObject> rows() {
    return rows;
  }

  int unfiltered() {
    return unfiltered;
  }

  void show(Topic other) {
    topic = other;
    sortedBy = "";
    arrange();
  }

  /**
   * Conditions are separated by semicolons. Each is text to look for, or a heading's start with a
   * comparison.
   */
  void filter(String text) {
    filter = text;
    arrange();
  }

  void sort(int column) {
    rising = !sortedBy.equals(slots.get(column).heading()) || !rising;
    sortedBy = slots.get(column).heading();
    arrange();
  }

  String heading(int column) {
    return slots.get(column).heading()
        + (!slots.get(column).heading().equals(sortedBy) ? "" : rising ? " ▲" : " ▼");
  }

  /** After an edit the rows stay where they are, unless some have come or gone. */
  void refresh() {
    List<EObject> all = topic.objects(model);
    if (all.size() != unfiltered
        || !new HashSet<>(all).containsAll(rows)
        || topic.rows().isPresent() && filter.isEmpty() && sortedBy.isEmpty()) {
      arrange();
    } else {
      slots = Slot.of(topic, all, model);
    }
  }

  private void arrange() {
    List<EObject> all = topic.objects(model);
    unfiltered = all.size();
    slots = Slot.of(topic, all, model);
    rows = new ArrayList<>(all);
    Stream.of(filter.split(";"))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .forEach(condition -> rows.removeIf(test(condition).negate()));
    slots.stream()
        .filter(slot -> slot.heading().equals(sortedBy))
        .findFirst()
        .ifPresent(
            slot -> {
              Map<EObject, Object> keys =
                  rows.stream()
                      .collect(
                          Collectors.toMap(
                              row -> row,
                              row ->
                                  slot.numeric()
                                      ? slot.value().apply(row)
                                      : sortKey(slot.text().apply(row))));
              Comparator<EObject> order =
                  slot.numeric()
                      ? Comparator.comparingDouble(
                          row -> (rising ? 1 : -1) * (Double) keys.get(row))
                      : Comparator.comparing(row -> (String) keys.get(row));
              rows.sort(slot.numeric() || rising ? order : order.reversed());
            });
  }

  /** J2 comes before J10. */
  private static String sortKey(String text) {
    return DIGITS
        .matcher(Lookalikes.fold(text))
        .replaceAll(found -> "0".repeat(12 - found.group().length()) + found.group());
  }

  private Predicate<EObject> test(String condition) {
    Matcher parts = COMPARISON.matcher(condition);
    Optional<Slot> slot =
        slots.stream()
            .filter(
                each ->
                    parts.matches()
                        && Lookalikes.fold(each.heading())
                            .startsWith(Lookalikes.fold(parts.group(1))))
            .findFirst();
    if (slot.isEmpty()) {
      String wanted = Lookalikes.fold(condition);
      return row ->
          slots.stream()
              .anyMatch(
                  each ->
                      !each.numeric() && Lookalikes.fold(each.text().apply(row)).contains(wanted));
    }
    String sign = parts.group(2);
    String operand = parts.group(3);
    double limit =
        DecimalMark.POINT
            .read(operand.replace(',', '.'))
            .map(BigDecimal::doubleValue)
            .orElse(Double.NaN);
    return row ->
        slot.get().value().apply(row) instanceof Double value
            ? sign.contains("<") && value < limit
                || sign.contains(">") && value > limit
                || sign.contains("=") && value == limit
            : Lookalikes.fold(slot.get().text().apply(row)).equals(Lookalikes.fold(operand));
  }

  boolean isEditable(int column, int row) {
    return slots
        .get(column)
        .feature()
        .filter(feature -> FeatureUse.of(rows.get(row), feature) != FeatureUse.UNUSED)
        .isPresent();
  }

  /**
   * Enters texts by row and column as one step. If one is refused, none is entered. Rows beyond the
   * last are added.
   */
  void enter(String label, Map<Point, String> texts) {
    List<EObject> targets = new ArrayList<>(rows);
    List<Slot> columns = slots;
    try {
      model.edit(
          label,
          () ->
              texts.forEach(
                  (cell, text) -> {
                    while (targets.size() <= cell.y) {
                      targets.add(
                          create(
                              targets.isEmpty()
                                  ? Optional.empty()
                                  : Optional.of(targets.get(targets.size() - 1))));
                    }
                    EObject row = targets.get(cell.y);
                    Slot slot = columns.get(cell.x);
                    try {
                      slot.feature()
                          .filter(
                              feature ->
                                  FeatureUse.of(row, feature) != FeatureUse.UNUSED
                                      && !slot.text().apply(row).equals(text))
                          .ifPresent(
                              feature ->
                                  new Input(model, List.of(row), feature, () -> false)
                                      .enter(row, text));
                    } catch (IllegalArgumentException e) {
                      throw new UsageException(
                          Message.of(
                              "{0}, {1}: {2}. Nothing was changed",
                              Features.named(row), slot.heading(), Texts.reason(e)));
                    }
                  }));
      refuse.accept("");
    } catch (UsageException e) {
      refuse.accept(Texts.say(e.words()));
    }
  }

  /**
   * Within an edit. A row of a list follows another of its list, or ends the one selected
   * element's.
   */
  @SuppressWarnings("unchecked")
  EObject create(Optional<EObject> after) {
    if (topic.rows().isEmpty()) {
      EObject added = Elements.add(model.design(), topic.type());
      if (added instanceof Node node) {
        Elements.placeBeside(node);
      }
      return added;
    }
    List<EObject> owners =
        after.map(row -> List.of(row.eContainer())).orElseGet(() -> topic.owners(model));
    if (owners.size() != 1) {
      throw new UsageException(
          Message.of("First select the one element that the row is to belong to"));
    }
    var list = (List<EObject>) owners.get(0).eGet(topic.rows().get());
    EObject row = EcoreUtil.create(topic.rowType());
    list.add(after.map(before -> list.indexOf(before) + 1).orElse(list.size()), row);
    return row;
  }

  @Override
  public Object getDataValue(int column, int row) {
    return column < slots.size() && row < rows.size() && Designs.of(rows.get(row)).isPresent()
        ? slots.get(column).text().apply(rows.get(row))
        : "";
  }

  @Override
  public void setDataValue(int column, int row, Object value) {
    enter("Edit", Map.of(new Point(column, row), Objects.toString(value, "")));
  }

  @Override
  public int getColumnCount() {
    return slots.size();
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }
}
