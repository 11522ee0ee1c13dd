package org.hydria.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.review.Difference;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.model.units.Unit;

/** Gives meaning to tables, for the import wizard. Hydria's own bundle contributes it. */
public interface TableImporter {
  /** What a table may hold, such as nodes or the profiles of pipes. */
  record Kind(String key, Message title, List<Target> targets) {}

  /**
   * What a column may fill.
   *
   * @param unit the usual one; none for text, and where it depends on the row
   */
  record Target(String key, Message title, Optional<Unit> unit) {
    public Target in(Unit other) {
      return new Target(key, title, Optional.of(other));
    }
  }

  /**
   * How one table is to be read.
   *
   * @param header its position among the lines
   * @param columns the targets by the columns' positions, each in its column's unit
   * @param mark none to learn it from the numbers
   */
  record Mapping(
      Cells cells,
      int header,
      Kind kind,
      Map<Integer, Target> columns,
      Optional<DecimalMark> mark) {}

  List<Kind> kinds();

  /** A first reading of each table in a file. One that isn't recognised has no columns. */
  List<Mapping> open(Path file, Design design, List<Finding> notes) throws InputException;

  /** The columns that a header names, for a kind of table. */
  Mapping guess(Cells cells, int header, Kind kind);

  /**
   * Adds the rows whose ids are new, and updates the others from their cells that aren't empty. A
   * failure leaves the design half changed, so try it on a copy first.
   */
  List<Finding> apply(List<Mapping> tables, Design design, Contributions contributions)
      throws InputException;

  /** Tries the tables on a copy, and gives what would change, with the edit that changes it. */
  default Outcome preview(List<Mapping> tables, Analysis analysis) throws InputException {
    Design copy = Designs.copy(analysis.asEntered(), analysis.progress());
    List<Finding> notes = apply(tables, copy, analysis.contributions());
    return Outcome.of(List.of(Difference.inputs(analysis.asEntered(), copy)), notes)
        .offering(
            design -> {
              try {
                apply(tables, design, analysis.contributions());
              } catch (InputException e) {
                throw new UsageException(e.words());
              }
            });
  }
}
