package com.example.hydria;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** A company rule with its quick fix: a long new pipe says what it is laid under. */
@Component
public final class SurfaceRule implements Check, QuickFix {
  private static final String CODE = "example.surface";
  private static final double LONGEST_WITHOUT = 500;

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    for (Pipe pipe : Designs.only(Pipe.class, analysis.design().getLinks())) {
      double length = Pipes.length(pipe);
      if (length > LONGEST_WITHOUT && !pipe.isExisting() && Surface.of(pipe).isEmpty()) {
        findings.accept(
            Finding.warning(
                CODE,
                pipe,
                Message.of(
                    "{0} is {1} long, and has no surface",
                    Features.title(pipe), Quantity.of(length, Unit.METRE))));
      }
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code, CODE, "A new pipe of more than 500 m must say what it is laid under.");
  }

  @Override
  public boolean mends(String code) {
    return code.equals(CODE);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    return analysis.base().find(finding, Pipe.class).stream()
        .flatMap(
            found ->
                Surface.KINDS.stream()
                    .map(
                        kind ->
                            Fix.on(
                                found,
                                Message.of("Lay it under {0}", kind),
                                pipe -> Surface.set(pipe, kind))))
        .toList();
  }
}
