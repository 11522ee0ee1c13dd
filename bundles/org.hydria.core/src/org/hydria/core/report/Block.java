package org.hydria.core.report;

import org.hydria.core.calculation.Plot;
import org.hydria.core.calculation.Table;
import org.hydria.core.explain.Derivation;
import org.hydria.core.results.LongSection;
import org.hydria.core.text.Message;
import org.hydria.model.Design;

/**
 * A piece of a report. Its messages are translated and its numbers formatted when it is printed.
 */
public interface Block {
  /** A heading within a chapter. */
  record Heading(Message text) implements Block {}

  /** Running text. */
  record Paragraph(Message text) implements Block {}

  /**
   * A formula on a line of its own.
   *
   * @param source with {@code x_{i}}, {@code x^{2}}, <code>\frac{a}{b}</code> and <code>\sqrt{x}
   *     </code>
   */
  record Formula(String source) implements Block {}

  /** A table under its title. It is a sheet of the workbook too. */
  record Grid(Table table) implements Block {}

  /** A figure with its formula and the values put in. */
  record Working(Derivation derivation) implements Block {}

  /** A chart. */
  record Graph(Plot plot) implements Block {}

  /** A long section. */
  record Profile(Message title, LongSection section) implements Block {}

  /** The network on its map. */
  record Plan(Design design) implements Block {}
}
