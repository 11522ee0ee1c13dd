package org.hydria.catalogue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.hydria.core.calculation.Catalogue;
import org.hydria.model.units.Unit;

/** A catalogue that this bundle carries as a table. Sizes whose bore is not known are left out. */
public abstract class PriceList implements Catalogue {
  private final String material;
  private final List<Size> sizes;

  PriceList(String material, String file) {
    this.material = material;
    try (var csv =
        CsvReader.builder().ofNamedCsvRecord(PriceList.class.getResourceAsStream(file))) {
      sizes =
          csv.stream()
              .filter(row -> !row.getField("diameter_mm").isEmpty())
              .map(
                  row ->
                      new Size(
                          Unit.NONE.parse(row.getField("dn_mm")),
                          Unit.BAR.parse(row.getField("pn_bar")),
                          Unit.MILLIMETRE.parse(row.getField("diameter_mm"))))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String material() {
    return material;
  }

  @Override
  public List<Size> sizes() {
    return sizes;
  }
}
