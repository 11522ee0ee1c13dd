package org.hydria.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.explain.Derivation;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Store;
import org.hydria.model.Tank;
import org.osgi.service.component.annotations.Component;

/** The tanks' volumes, drains and spare capacity. */
@Component
public final class Storage implements ReportSection {
  /** Whether the design says what a tank is for. */
  static boolean applies(Analysis analysis) {
    return Designs.only(Tank.class, analysis.design().getNodes()).stream()
        .anyMatch(
            tank -> !tank.getEmergencies().isEmpty() || !analysis.design().getUses().isEmpty());
  }

  @Override
  public Message title() {
    return Message.of("Storage");
  }

  @Override
  public int rank() {
    return 300;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    List<Store> stores = Designs.only(Store.class, analysis.design().getNodes());
    boolean planned = applies(analysis);
    if (!planned && stores.stream().allMatch(store -> store.getDrains().isEmpty())) {
      return List.of();
    }
    Outcome outcome = new Topics(analysis).run("storage");
    List<Block> blocks =
        new ArrayList<>(planned ? Blocks.of(outcome) : Topics.tables(outcome, "drains"));
    for (Store store : stores) {
      List<Derivation> steps = outcome.derivations().apply(ElementRef.of(store).id());
      if (!steps.isEmpty()) {
        blocks.add(new Block.Heading(Features.named(store)));
        blocks.addAll(Blocks.workings(steps));
      }
    }
    if (planned && outcome.solved() && !analysis.design().getUses().isEmpty()) {
      blocks.add(Blocks.heading("Spare Capacity"));
      blocks.addAll(Blocks.of(new Topics(analysis).run("capacity")));
    }
    return blocks;
  }
}
