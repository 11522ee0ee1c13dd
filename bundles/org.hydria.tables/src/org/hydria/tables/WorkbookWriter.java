package org.hydria.tables;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__PLUGIN_DATA;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.check.Finding;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.model.Design;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Saves a model as a workbook that can be edited and read back: a sheet for each kind of element or
 * row.
 */
@Component
public final class WorkbookWriter implements ModelWriter {
  @Override
  public String extension() {
    return "xlsx";
  }

  @Override
  public Message title() {
    return Message.of("Workbook of inputs");
  }

  @Override
  public List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out)
      throws IOException {
    Design design = analysis.asEntered();
    Map<EReference, List<EObject>> rows = new HashMap<>();
    design
        .eAllContents()
        .forEachRemaining(
            part ->
                rows.computeIfAbsent(part.eContainmentFeature(), key -> new ArrayList<>())
                    .add(part));
    try (var book = new Workbook(out, "Hydria", null)) {
      for (Shelf shelf : Shelf.ALL) {
        List<EObject> own =
            shelf.home().map(home -> rows.getOrDefault(home, List.of())).orElse(List.of(design));
        if (!own.isEmpty() && !shelf.features().isEmpty()) {
          fill(book.newWorksheet(shelf.key()), shelf, own);
        }
      }
    }
    return rows.containsKey(ANNOTATED__PLUGIN_DATA)
        ? List.of(
            Finding.warning(
                "export.lost",
                null,
                Message.of(
                    "Plug-ins' values and columns that were kept from tables are not in the workbook")))
        : List.of();
  }

  private static void fill(Worksheet sheet, Shelf shelf, List<EObject> rows) {
    int column = 0;
    for (TableImporter.Target target : shelf.kind().targets()) {
      List<Object> cells =
          rows.stream().map(row -> cell(row, target.key(), shelf.hasIds())).toList();
      if (cells.stream().anyMatch(cell -> !cell.equals("")) || column == 0) {
        String header =
            (target.key().equals("class") ? target.title() : target.key())
                + target.unit().map(unit -> " (" + unit.symbol() + ")").orElse("");
        sheet.value(0, column, header);
        sheet.style(0, column).bold().set();
        for (int i = 0; i < cells.size(); i++) {
          if (cells.get(i) instanceof Number number) {
            sheet.value(i + 1, column, number);
          } else if (!cells.get(i).equals("")) {
            sheet.value(i + 1, column, cells.get(i).toString());
          }
        }
        column++;
      }
    }
    sheet.freezePane(1, 1);
  }

  /** An element's defaults are left out, as its table would otherwise be mostly those. */
  private static Object cell(EObject row, String key, boolean brief) {
    EStructuralFeature feature = row.eClass().getEStructuralFeature(key);
    if (feature == null) {
      return key.equals("class")
          ? row.eClass().getName()
          : key.equals(Shelf.OWNER) ? ElementRef.of(row).id() : "";
    } else if (brief && !row.eIsSet(feature)) {
      return "";
    }
    Unit unit = Features.unit(row, feature).orElse(Unit.NONE);
    if (row.eGet(feature) instanceof Double number && unit != Unit.SECOND) {
      return new BigDecimal(unit.digits(number));
    }
    return row.eGet(feature) instanceof Integer whole ? whole : Values.format(row, feature);
  }
}
