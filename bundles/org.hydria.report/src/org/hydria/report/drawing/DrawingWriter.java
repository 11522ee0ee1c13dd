package org.hydria.report.drawing;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Layout;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.report.Block;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;

/** Writes the plan, or long sections, as a file of their own. */
public abstract class DrawingWriter implements ModelWriter {
  private static final Parameter PROFILE =
      Parameter.text(
          "profile",
          Message.of("Long sections"),
          Message.of("In place of the plan: “all”, or the ids of two nodes with a comma between."));

  /** The transform takes the paper to the map for a plan, and to millimetres for sections. */
  abstract void write(Drawing drawing, String title, AffineTransform place, OutputStream out)
      throws IOException;

  @Override
  public Message title() {
    return Message.of("Plan or long sections");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PROFILE, Parameter.LANGUAGE);
  }

  @Override
  public boolean wantsLayout() {
    return true;
  }

  @Override
  public List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out)
      throws IOException {
    Language language = arguments.language(analysis.contributions()).grouping();
    if (arguments.text(PROFILE).isEmpty()) {
      if (analysis.design().getNodes().stream().noneMatch(Layout::isPlaced)) {
        throw new UsageException(Message.of("There is nothing to draw"));
      }
      var plan = new Plan(analysis.design(), language);
      write(plan.draw(), language.phrase("Plan"), plan.toMap(), out);
      return List.of();
    }
    String[] ends = arguments.text(PROFILE).orElseThrow().split(",");
    List<Drawing> sections =
        (ends.length == 2
                ? Routes.between(ends[0].strip(), ends[1].strip(), analysis).stream().toList()
                : ends.length == 1 && ends[0].equals("all")
                    ? Routes.all(analysis)
                    : List.<Block.Profile>of())
            .stream()
                .map(
                    each ->
                        new Profile(each.section(), language)
                            .drawToScale(language.say(each.title())))
                .toList();
    if (sections.isEmpty()) {
      throw new UsageException(
          Message.of(
              "There is no long section “{0}”. Give “all”, or two nodes that pipes join",
              String.join(",", ends)));
    }
    var sheet =
        new Drawing(
            sections.stream().mapToDouble(Drawing::width).max().orElseThrow(),
            sections.stream().mapToDouble(Drawing::height).sum());
    double y = 0;
    for (Drawing section : sections) {
      sheet.add(section, 0, y);
      y += section.height();
    }
    double scale = 1 / Profile.POINTS_PER_MM;
    write(
        sheet,
        language.phrase("Long sections"),
        new AffineTransform(scale, 0, 0, -scale, 0, scale * y),
        out);
    return List.of();
  }
}
