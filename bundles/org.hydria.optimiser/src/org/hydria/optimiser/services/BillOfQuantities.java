package org.hydria.optimiser.services;

import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Estimator;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.osgi.service.component.annotations.Component;

/** What the design as it stands would take to build. */
@Component
public final class BillOfQuantities implements Calculation, Estimator {
  @Override
  public String id() {
    return "bill";
  }

  @Override
  public Message title() {
    return Message.of("Bill of Quantities");
  }

  @Override
  public Message summary() {
    return Message.of("Adds up the pipes, sewers and plant that are to be built, with their cost.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    Bill bill = new Bill(analysis).addDesign();
    return Outcome.of(
        List.of(bill.table()),
        bill.unpriced().isEmpty()
            ? List.of()
            : List.of(
                Finding.warning(
                    "bill.unpriced",
                    null,
                    Message.of(
                        "The total leaves out what has no price or no length: {0}",
                        Message.list(bill.unpriced())))));
  }

  @Override
  public Cost cost(Analysis analysis) {
    Bill bill = new Bill(analysis).addDesign();
    return new Cost(bill.total(), bill.unpriced());
  }

  /** The report has a chapter of its own for this. */
  @Override
  public boolean isReported() {
    return false;
  }
}
