package org.hydria.cli;

import java.util.List;
import java.util.Optional;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Element;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints how an element's results and findings were reached. */
record ExplainCommand(Contributions contributions, Console console) implements Subcommand {
  private static final Parameter TIME =
      Parameter.text(
          "time",
          Message.of("At time"),
          Message.of("The moment to solve, as hours from the start, such as 19:00."));

  @Override
  public String name() {
    return "explain";
  }

  @Override
  public Message summary() {
    return Message.of("Prints how an element's results and findings were reached.");
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.path(0, "MODEL", "The model to work on."));
    spec.addPositional(
        CommandLine.Model.PositionalParamSpec.builder()
            .index("1")
            .required(true)
            .paramLabel("ID")
            .type(String.class)
            .description("The element's id.")
            .build());
    spec.addOption(Subcommand.option(Parameter.SCENARIO));
    spec.addOption(Subcommand.option(TIME));
  }

  @Override
  public int run(ParseResult parsed) throws InputException {
    Reading reading =
        new Formats(contributions)
            .read(parsed.commandSpec().positionalParameters().get(0).getValue());
    console.remark(reading.notes());
    var analysis = new Analysis(reading.design(), contributions, Progress.NONE);
    Arguments arguments = Subcommand.typed(List.of(Parameter.SCENARIO, TIME), parsed);
    LoadCase listed = arguments.loadCase(analysis);
    LoadCase loadCase = arguments.atTime(listed).orElse(listed);
    String id = parsed.matchedPositionalValue(1, "");
    List<Element> elements =
        Designs.only(Element.class, analysis.design().eContents()).stream()
            .filter(element -> id.equals(element.getId()))
            .toList();
    if (elements.isEmpty()) {
      throw new UsageException(Message.of("there is no element “{0}”", id));
    }
    for (Element element : elements) {
      ElementRef part = ElementRef.of(element);
      console.print(
          Derivation.note(
              Features.named(element),
              loadCase.followsPatterns()
                  ? Explainer.momentOf(loadCase)
                  : Message.of("scenario {0}", loadCase.id()),
              Explainer.all(loadCase, part)));
      analysis.findings().stream()
          .filter(finding -> finding.about().equals(Optional.of(part)))
          .forEach(finding -> console.print(Explainer.of(finding, analysis)));
    }
    return DONE;
  }
}
