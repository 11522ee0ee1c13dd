package org.hydria.optimiser.services;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Catalogue;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.PriceTable;
import org.hydria.core.calculation.Product;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.values.Pipes;
import org.hydria.model.Pipe;
import org.hydria.model.SizingRules;
import org.hydria.model.units.Unit;
import org.hydria.optimiser.Brief;
import org.hydria.optimiser.Factors;

/** The parameters that the optimiser's commands share, and the brief that they make. */
final class Briefing {
  static final Parameter CATALOGUE =
      Parameter.elements(
          "catalogue",
          Parameter.Kind.FILE,
          "Own catalogue",
          "A CSV with diameter_mm and cost_per_m, and if known dn_mm, pn_bar and material.");
  static final Parameter MATERIALS =
      Parameter.text(
          "materials",
          Message.of("Materials"),
          Message.of("Installed catalogues, separated by commas. By default the sizing rules'."));
  static final Parameter PIPES =
      Parameter.text(
          "pipes",
          Message.of("Only these pipes"),
          Message.of("Their ids, separated by commas. By default all that aren't existing."));
  static final Parameter MIN_PRESSURE =
      number(
          "min-pressure",
          Unit.METRE,
          "Lowest pressure",
          "In place of the criteria's. A junction that asks for more keeps its own.");
  static final Parameter MIN_VELOCITY =
      number(
          "min-velocity", Unit.METRE_PER_SECOND, "Lowest velocity", "In place of the criteria's.");
  static final Parameter MAX_VELOCITY =
      number(
          "max-velocity", Unit.METRE_PER_SECOND, "Highest velocity", "In place of the criteria's.");
  static final Parameter SINGLE =
      Parameter.flag("single-diameter", "One diameter a pipe", "Don't split pipes.");
  static final Parameter BY_PIPE =
      Parameter.flag(
          "class-by-pipe",
          "Class pipe by pipe",
          "Give each pipe the class for its own highest pressure.");
  static final Parameter LENGTH =
      number(
          "pipe-length",
          Unit.METRE,
          "Delivered length",
          "Change size only after whole pipes of this length.");
  static final Parameter FLOW =
      number("flow-factor", Unit.NONE, "Flow factor", "Size for the flows times this.");
  static final Parameter ROUGHNESS =
      number(
          "roughness-factor", Unit.NONE, "Roughness factor", "Size for the roughness times this.");
  static final Parameter KEEP =
      Parameter.flag(
          "keep-candidates",
          "Keep the candidates",
          "Offer each pipe the sizes that suit its flow before the factor.");
  static final Parameter GENERAL =
      Parameter.flag(
          "programme",
          "General programme",
          "Solve a tree as a linear or mixed-integer programme, as a check.");
  static final Parameter SECONDS =
      number("seconds", Unit.EXACT_SECOND, "Time limit", "For all the work. By default 60 s.");
  static final Parameter SEED =
      number(
          "seed",
          Unit.NONE,
          "Seed",
          "Another seed searches a looped network another way. By default 1.");

  private static final double USUAL_SECONDS = 60;

  private Briefing() {}

  private static Parameter number(String name, Unit unit, String title, String help) {
    return Parameter.number(name, unit, Message.of(title), Message.of(help));
  }

  /** What a catalogue's reader has to say is added to the notes. */
  static Brief of(Analysis analysis, Arguments arguments, List<Finding> notes) {
    SizingRules rules = Brief.rules(analysis.design());
    List<Catalogue> catalogues =
        arguments
            .file(CATALOGUE, path -> List.<Catalogue>copyOf(PriceTable.read(path, notes)))
            .orElseGet(
                () ->
                    Stream.of(arguments.text(MATERIALS).orElse(rules.getMaterials()).split(","))
                        .map(name -> Product.requireCatalogue(analysis.contributions(), name))
                        .distinct()
                        .toList());
    for (Parameter each : List.of(MAX_VELOCITY, LENGTH, FLOW, ROUGHNESS, SECONDS)) {
      if (arguments.number(each).filter(value -> value == 0).isPresent()) {
        throw new UsageException(Message.of("{0} must be above zero", each.title()));
      }
    }
    if (arguments.number(MIN_VELOCITY).orElse(0.0)
        > arguments.number(MAX_VELOCITY).orElse(Double.POSITIVE_INFINITY)) {
      throw new UsageException(Message.of("The lowest velocity is above the highest"));
    }
    return new Brief(
        catalogues,
        arguments.elements(PIPES, analysis.design(), Pipe.class).stream()
            .map(Pipe::getId)
            .collect(Collectors.toSet()),
        new Brief.Limits(
            arguments.number(MIN_PRESSURE),
            arguments.number(MIN_VELOCITY),
            arguments.number(MAX_VELOCITY)),
        arguments.flag(BY_PIPE) || rules.isClassByPipe(),
        arguments.flag(SINGLE) || rules.isSingleDiameter(),
        arguments.number(LENGTH).orElse(Pipes.orNaN(rules.getPipeLength())),
        new Factors(arguments.number(FLOW).orElse(1.0), arguments.number(ROUGHNESS).orElse(1.0)),
        arguments.flag(KEEP),
        arguments.flag(GENERAL),
        arguments.number(SECONDS).orElse(USUAL_SECONDS),
        Math.round(arguments.number(SEED).orElse(1.0)));
  }
}
