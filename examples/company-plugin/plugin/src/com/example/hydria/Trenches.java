package com.example.hydria;

import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** A calculation. It becomes {@code hydria trenches}, and an item of the Calculate menu. */
@Component
public final class Trenches implements Calculation {
  private static final Parameter CLEARANCE =
      Parameter.number(
          "clearance",
          Unit.METRE,
          Message.of("Clearance"),
          Message.of("The room on each side of a pipe. By default 0.25 m."));

  @Override
  public String id() {
    return "trenches";
  }

  @Override
  public Message title() {
    return Message.of("Trenches");
  }

  @Override
  public Message summary() {
    return Message.of("Gives the volume to dig for each new pipe.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(CLEARANCE);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    double clearance = arguments.number(CLEARANCE).orElse(0.25);
    double depth = analysis.design().getOptions().getPipeDepth();
    Table table =
        Table.of(
            "trenches",
            "Trenches",
            Column.text("id", "Pipe"),
            Column.text("surface", "Surface"),
            Column.number("volume_m3", "Volume", Unit.CUBIC_METRE));
    for (Pipe pipe : Designs.only(Pipe.class, analysis.design().getLinks())) {
      double volume = 0;
      for (Stretch stretch : Pipes.stretches(pipe)) {
        volume += stretch.length() * depth * (stretch.diameter() + 2 * clearance);
      }
      if (!pipe.isExisting()) {
        table.add(ElementRef.of(pipe).id(), Surface.of(pipe).orElse(""), volume);
      }
    }
    return Outcome.of(List.of(table), List.of());
  }
}
