package org.hydria.cli;

import java.nio.file.Path;
import java.util.List;
import org.hydria.core.Contributions;
import org.hydria.core.review.Review;
import org.hydria.core.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints a line for each of many models. */
record OverviewCommand(Contributions contributions, Console console) implements Subcommand {
  @Override
  public String name() {
    return "overview";
  }

  @Override
  public Message summary() {
    return Message.of("Counts the findings of each model, and gives its cost.");
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.models());
    spec.addOption(Subcommand.out());
  }

  @Override
  public int run(ParseResult parsed) {
    List<Review> reviews =
        Review.ofAll(parsed.<List<Path>>matchedPositionalValue(0, List.of()), true, contributions);
    int exit =
        console.deliver(
            List.of(Review.overview(reviews, Path::toString)),
            parsed.commandSpec().findOption("--out").getValue());
    return reviews.stream()
        .flatMap(review -> review.failure().stream())
        .mapToInt(console::refuse)
        .reduce(exit, Math::max);
  }
}
