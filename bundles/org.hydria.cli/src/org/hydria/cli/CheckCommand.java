package org.hydria.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydria.core.Contributions;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.review.Review;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Prints the findings of one model or several. One that can't be read doesn't stop the others. */
record CheckCommand(Contributions contributions, Console console) implements Subcommand {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public Message summary() {
    return Message.of("Runs every check on every scenario, and prints the findings.");
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.models());
    spec.addOption(
        OptionSpec.builder("--format")
            .paramLabel("text|json")
            .type(String.class)
            .description("How to print the findings.")
            .build());
  }

  @Override
  public int run(ParseResult arguments) {
    String format = arguments.matchedOptionValue("--format", "text");
    if (!Set.of("text", "json").contains(format)) {
      throw new UsageException(Message.of("the format “{0}” is neither text nor json", format));
    }
    int exit = DONE;
    Map<Path, List<Finding>> byModel = new LinkedHashMap<>();
    for (Review review :
        Review.ofAll(
            arguments.<List<Path>>matchedPositionalValue(0, List.of()), false, contributions)) {
      if (review.failure().isPresent()) {
        exit = console.refuse(review.failure().get());
      } else {
        byModel.put(review.file(), review.findings());
        exit =
            Math.max(exit, review.findings().stream().anyMatch(Finding::isError) ? FAILED : DONE);
      }
    }
    if (format.equals("json")) {
      console.printJson(json -> write(byModel, json));
    } else {
      byModel.forEach(this::print);
    }
    return exit;
  }

  private void print(Path model, List<Finding> findings) {
    findings.forEach(finding -> console.out().println(Console.line(finding)));
    console.out().println(model + ": " + Finding.tally(findings));
  }

  private static void write(Map<Path, List<Finding>> byModel, JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    for (Map.Entry<Path, List<Finding>> model : byModel.entrySet()) {
      for (Finding finding : model.getValue()) {
        ElementRef element = finding.element();
        json.writeStartObject();
        json.writeStringField("severity", finding.severity().word());
        json.writeStringField("code", finding.code());
        json.writeStringField(
            "element", element == null || element.id().isEmpty() ? null : element.id());
        json.writeStringField("scenario", finding.scenario());
        json.writeStringField("message", finding.message().toString());
        json.writeStringField("kind", element == null ? null : element.kind());
        json.writeStringField("model", model.getKey().toString());
        json.writeFieldName("time_s");
        json.writeObject(finding.time());
        json.writeArrayFieldStart("figures");
        for (Quantity figure : finding.figures()) {
          json.writeStartObject();
          json.writeNumberField("value", figure.unit().fromSi(figure.si()));
          json.writeStringField("unit", figure.unit().symbol());
          json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }
}
