package org.hydria.report.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.Guard;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Layout;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.report.drawing.Chart;
import org.hydria.report.drawing.Drawing;
import org.hydria.report.drawing.Plan;
import org.hydria.report.drawing.Profile;

/** The report of one design in one language: every chapter that applies, numbered. */
public final class Document {
  /** The width of an A4 page within its margins, in points. */
  public static final double WIDTH = 482;

  private static final double TALLEST_FIGURE = 640;

  /** The share of the work that is gathering, as against printing. */
  public static final double GATHERING = 0.6;

  private final Language language;
  private final Cover cover;
  private final List<Part> parts = new ArrayList<>();
  private final List<Finding> notes = new ArrayList<>();
  private Steps steps;
  private int chapter;
  private int section;
  private int tables;
  private int figures;

  public Document(Analysis analysis, Language language) throws IOException {
    this.language = language;
    steps = new Steps(language);
    cover = Cover.of(analysis, language);
    List<ReportSection> sections =
        Stream.concat(
                analysis.contributions().all(ReportSection.class).stream(),
                analysis.contributions().all(Calculation.class).stream()
                    .filter(Calculation::isReported)
                    .map(Calculated::new))
            .sorted(Comparator.comparingInt(ReportSection::rank))
            .toList();
    for (ReportSection each : sections) {
      analysis.progress().stopIfCancelled();
      analysis.progress().reached(GATHERING * sections.indexOf(each) / sections.size());
      List<Block> blocks = new ArrayList<>();
      Guard.run(
          () -> blocks.addAll(Guard.call(analysis, each, () -> List.copyOf(each.blocks(analysis)))),
          thrown -> {
            Message failure = Guard.findingOf(each, thrown).message();
            notes.add(Finding.warning("report.incomplete", null, failure));
            blocks.add(Blocks.text("This chapter could not be made. {0}.", failure));
          });
      if (!blocks.isEmpty()) {
        section = 0;
        head(1, String.valueOf(++chapter), each.title());
        blocks.forEach(block -> add(block, analysis));
      }
    }
  }

  /** A calculation that asks to be a chapter. */
  private record Calculated(Calculation calculation) implements ReportSection {
    @Override
    public Message title() {
      return calculation.title();
    }

    @Override
    public List<Block> blocks(Analysis analysis) {
      return Blocks.of(Calculation.perform(calculation, analysis, Arguments.NONE));
    }
  }

  public Language language() {
    return language;
  }

  public Cover cover() {
    return cover;
  }

  /** With each table whole. */
  public List<Part> parts() {
    return parts;
  }

  /** With the tables fitted to a page, and so split where they are too wide. */
  public List<Part> fitted() {
    return parts.stream()
        .flatMap(
            part ->
                part instanceof Part.Grid grid
                    ? Fitting.of(grid, language).stream()
                    : Stream.of(part))
        .toList();
  }

  public List<Part.Heading> headings() {
    return Designs.only(Part.Heading.class, parts);
  }

  /** Which chapters could not be made. */
  public List<Finding> notes() {
    return notes;
  }

  private void head(int level, String number, Message text) {
    parts.add(new Part.Heading(level, number + " " + say(text), "s" + number.replace('.', '_')));
    steps = new Steps(language);
  }

  private void add(Block block, Analysis analysis) {
    if (block instanceof Block.Heading heading) {
      head(2, chapter + "." + ++section, heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      language
          .say(paragraph.text())
          .lines()
          .filter(line -> !line.isBlank())
          .forEach(line -> parts.add(new Part.Prose(Drawing.oneLine(line))));
    } else if (block instanceof Block.Formula formula) {
      parts.add(new Part.Formula(Term.parse(language.decimals(Drawing.oneLine(formula.source())))));
    } else if (block instanceof Block.Grid grid) {
      addTable(grid.table());
    } else if (block instanceof Block.Working working) {
      steps.add(working.derivation(), parts);
    } else if (block instanceof Block.Graph graph) {
      addFigure(graph.plot().title(), Chart.of(graph.plot(), WIDTH, language));
    } else if (block instanceof Block.Profile profile) {
      addFigure(profile.title(), new Profile(profile.section(), language).draw(WIDTH));
    } else if (block instanceof Block.Plan plan) {
      Design placed = Designs.copy(plan.design(), analysis.progress());
      boolean schematic = Layout.complete(placed, analysis.contributions()) || !placed.isToScale();
      placed.setToScale(!schematic);
      addFigure(
          Message.of(schematic ? "The network, not to scale" : "The network"),
          new Plan(placed, language).draw(WIDTH, TALLEST_FIGURE));
    }
  }

  private void addFigure(Message title, Drawing drawing) {
    parts.add(new Part.Figure(say(Message.of("Figure {0}. {1}", ++figures, title)), drawing));
  }

  /** Columns with nothing in them are left out. */
  private void addTable(Table table) {
    int[] kept =
        IntStream.range(0, table.columns().size())
            .filter(
                i ->
                    table.rows().stream()
                        .map(row -> row.get(i))
                        .anyMatch(cell -> !cell.equals("") && !cell.equals(Double.NaN)))
            .toArray();
    if (kept.length > 0) {
      parts.add(
          new Part.Grid(
              say(Message.of("Table {0}. {1}", ++tables, table.title())),
              tables + " " + say(table.title()),
              IntStream.of(kept)
                  .mapToObj(table.columns()::get)
                  .map(
                      column ->
                          new Part.Field(
                              Drawing.oneLine(column.heading(language)), column.numeric(), 0))
                  .toList(),
              table.rows().stream()
                  .map(
                      row ->
                          new Part.Row(
                              IntStream.of(kept)
                                  .mapToObj(i -> cell(table.columns().get(i), row.get(i)))
                                  .toList(),
                              0,
                              false))
                  .toList()));
    }
  }

  private Part.Cell cell(Column column, Object value) {
    if (value instanceof Quantity quantity) {
      return Steps.cell(quantity, language.say(quantity));
    }
    return value instanceof Number number && !column.isTime()
        ? new Part.Cell(
            column.show(value, language),
            column.unit().fromSi(number.doubleValue()),
            column.decimals(),
            "")
        : Part.Cell.of(column.show(value, language));
  }

  private String say(Message message) {
    return Drawing.oneLine(language.say(message));
  }
}
