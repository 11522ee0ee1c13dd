package org.hydria.core.calculation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydria.core.check.Finding;
import org.hydria.core.io.CsvSheet;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Values;
import org.hydria.model.ProjectSize;
import org.hydria.model.units.Unit;

/**
 * A catalogue that the user supplies as a table, with one price for each size.
 *
 * @param isStanding whether the model refers to it, so that its prices are looked up and not copied
 */
public record PriceTable(
    String material, Map<Size, Entry> entries, double roughness, boolean isStanding)
    implements Catalogue {
  private static final List<String> NUMBERS =
      List.of("diameter_mm", "cost_per_m", "dn_mm", "pn_bar", "wall_mm", "roughness_mm");

  /** What is known of a size. */
  public record Entry(double price, double wall) {}

  /** One catalogue for each material in the table. */
  public static List<PriceTable> read(Path path, List<Finding> notes) throws InputException {
    CsvSheet sheet = CsvSheet.read(path, NUMBERS.subList(0, 2), notes);
    sheet.learnDecimalMark(NUMBERS);
    Map<String, PriceTable> byMaterial = new LinkedHashMap<>();
    for (CsvSheet.Row row : sheet.rows()) {
      var size =
          new Size(
              number(row, "dn_mm", Unit.NONE),
              number(row, "pn_bar", Unit.BAR),
              number(row, "diameter_mm", Unit.MILLIMETRE));
      var entry =
          new Entry(number(row, "cost_per_m", Unit.NONE), number(row, "wall_mm", Unit.MILLIMETRE));
      double roughness = number(row, "roughness_mm", Unit.MILLIMETRE);
      PriceTable table =
          byMaterial.computeIfAbsent(
              Values.printable(row.text("material")),
              name -> new PriceTable(name, new LinkedHashMap<>(), roughness, false));
      if (Double.isNaN(size.bore())) {
        throw row.fault(Message.of("the row has no diameter_mm"));
      } else if (table.entries.containsKey(size)) {
        throw row.fault(Message.of("this size is listed twice"));
      } else if (!Double.isNaN(roughness) && roughness != table.roughness) {
        throw row.fault(Message.of("a material has one roughness, which its first row gives"));
      } else if (Double.isNaN(entry.price())) {
        notes.add(
            Finding.warning(
                "file.stray-row",
                null,
                Message.of(
                    "{0}",
                    row.fault(Message.of("this size has no cost_per_m, so it is not used"))
                        .getMessage())));
      }
      table.entries.put(size, entry);
    }
    if (byMaterial.isEmpty()) {
      throw new InputException(path, Message.of("it lists no size"));
    }
    notes.addAll(sheet.unusedNote("They are left out"));
    return List.copyOf(byMaterial.values());
  }

  /** The same table as one that a model refers to, under a name if it gives no material. */
  public PriceTable standing(String name) {
    return new PriceTable(material.isEmpty() ? name : material, entries, roughness, true);
  }

  private static double number(CsvSheet.Row row, String column, Unit unit) throws InputException {
    double value = Pipes.orNaN(row.number(column, unit));
    if (value < 0) {
      throw row.fault(Message.of("{0} can't be negative", column));
    }
    return value == 0 && !NUMBERS.subList(0, 2).contains(column) && !column.equals("roughness_mm")
        ? Double.NaN
        : value;
  }

  @Override
  public List<Size> sizes() {
    return List.copyOf(entries.keySet());
  }

  @Override
  public Properties properties() {
    return new Properties(Double.NaN, Double.NaN, roughness);
  }

  @Override
  public double wall(Size size) {
    return entry(size).wall();
  }

  @Override
  public double price(Size size, ProjectSize project) {
    return entry(size).price();
  }

  private Entry entry(Size size) {
    return entries.getOrDefault(size, new Entry(Double.NaN, Double.NaN));
  }
}
