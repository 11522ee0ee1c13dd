package org.hydria.checks;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.model.Barrel;
import org.hydria.model.Criteria;
import org.hydria.model.Design;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** No pipe is below the smallest size or the lowest class, and no plastic one is too large. */
@Component
public final class SizeCheck implements Check {
  private static final Pattern PLASTIC =
      Pattern.compile("(?i).*(PVC|HDPE|MDPE|\\bPE ?\\d*\\b|polyeth|plastic).*");

  /**
   * Where no DN is given, a bore is surely too small below this share of the smallest DN. Thick
   * plastic walls leave about three quarters of it.
   */
  private static final double LEAST_BORE_SHARE = 0.7;

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    if (analysis.design().getCriteria() == null) {
      return;
    }
    analysis.judgeInputs(SizeCheck::judge, findings);
  }

  private static Set<Finding> judge(Design design) {
    Set<Finding> findings = new LinkedHashSet<>();
    for (Pipe pipe : Designs.only(Pipe.class, design.getLinks())) {
      Pipes.stretches(pipe).forEach(stretch -> judge(stretch, design.getCriteria(), findings));
    }
    return findings;
  }

  private static void judge(Stretch stretch, Criteria criteria, Set<Finding> findings) {
    Barrel barrel = stretch.barrel();
    double smallest = Pipes.orNaN(criteria.getMinNominalSize());
    double bore = stretch.diameter();
    if (stretch.nominalSize() < smallest) {
      findings.add(
          warning(
              "size.small",
              barrel,
              "{0}: DN {1} is below the smallest allowed, DN {2}",
              Quantity.given(stretch.nominalSize(), Unit.NONE),
              Quantity.given(smallest, Unit.NONE)));
    } else if (bore > 0 && Unit.MILLIMETRE.fromSi(bore) < LEAST_BORE_SHARE * smallest) {
      findings.add(
          warning(
              "size.small",
              barrel,
              "{0}: a bore of {1} is too small for the smallest size allowed, DN {2}",
              Quantity.given(bore, Unit.MILLIMETRE),
              Quantity.given(smallest, Unit.NONE)));
    }
    double lowestClass = Pipes.orNaN(criteria.getMinPressureClass());
    if (stretch.pressureClass() < lowestClass) {
      findings.add(
          warning(
              "size.low-class",
              barrel,
              "{0}: its class of {1} is below the lowest allowed, {2}",
              Quantity.given(stretch.pressureClass(), Unit.BAR),
              Quantity.given(lowestClass, Unit.BAR)));
    }
    double largest = Pipes.orNaN(criteria.getMaxPlasticBore());
    if (bore > largest && PLASTIC.matcher(stretch.material()).matches()) {
      findings.add(
          warning(
              "size.large-plastic",
              barrel,
              "{0}: a bore of {1} is above the largest advised for plastics, {2}",
              Quantity.given(bore, Unit.MILLIMETRE),
              Quantity.given(largest, Unit.MILLIMETRE)));
    }
  }

  private static Finding warning(
      String code, Barrel barrel, String pattern, Quantity value, Quantity limit) {
    return Finding.warning(code, barrel, Message.of(pattern, Features.named(barrel), value, limit));
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "size.",
        "A pipe needs the criteria's smallest DN, a bore of 70 % of that, and their lowest class. Plastics are advised against above their largest plastic bore.");
  }
}
