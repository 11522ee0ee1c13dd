package org.hydria.surge.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Breaches;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.hydria.surge.AirVessel;
import org.hydria.surge.Post;
import org.hydria.surge.Surge;
import org.hydria.surge.WaveSpeed;
import org.osgi.service.component.annotations.Component;

/** No pump trip or valve closure takes a line above its class or below the lowest pressure. */
@Component
public final class SurgeCheck implements Check {
  static final String HIGH = "surge.high";
  static final String LOW = "surge.low";
  static final String SMALL_VESSEL = "surge.vessel-small";

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    judge(analysis, analysis.cases()).forEach(findings);
  }

  static List<Finding> judge(Analysis analysis, List<LoadCase> cases) {
    var breaches = new Breaches(analysis);
    for (Surge surge : cases.stream().flatMap(each -> Surge.all(each).stream()).toList()) {
      Breaches.Subject device = breaches.of(surge.loadCase(), surge.device());
      if (surge.isKnown()) {
        if (!surge.isSimulated()) {
          judge(surge, device);
        }
        remark(surge, device);
      } else {
        device.say(
            Severity.WARNING,
            "surge.unknown",
            0,
            "{0}: water hammer is not checked, because {1} has no wave speed, nor a wall and a modulus from which it follows",
            surge
                .posts()
                .map(Post::stretch)
                .filter(stretch -> Double.isNaN(WaveSpeed.of(stretch, surge.loadCase()).si()))
                .map(stretch -> Features.named(stretch.barrel()))
                .findFirst()
                .orElseThrow());
      }
    }
    return breaches.findings();
  }

  private static void judge(Surge surge, Breaches.Subject device) {
    var vessel = new AirVessel(surge);
    boolean guarded = surge.takesVessel() && !vessel.installed().isEmpty();
    (guarded ? vessel.overClass() : surge.overClass())
        .ifPresent(
            post ->
                device.say(
                    Severity.ERROR,
                    HIGH,
                    post.highestPressure() - surge.rated(post),
                    guarded
                        ? "{0}: a {1} raises the pressure to {2} at {3}, above the {4} of PN {5}, and the air vessel's own pressure is above that too. It needs {6}"
                        : "{0}: a {1} raises the pressure to {2} at {3}, above the {4} of PN {5}. In this bore it needs {6}, or protection",
                    surge.event(),
                    Quantity.against(post.highestPressure(), surge.rated(post), Unit.METRE),
                    post.place(),
                    Quantity.of(surge.rated(post), Unit.METRE),
                    Quantity.given(post.stretch().pressureClass(), Unit.BAR).number(),
                    needed(surge, post)));
    if (!guarded) {
      double limit = surge.rules().getMinPressure();
      surge
          .underLimit()
          .ifPresent(
              post ->
                  device.say(
                      Severity.ERROR,
                      LOW,
                      -post.lowestPressure(),
                      "{0}: a {1} drops the pressure to {2} at {3}, below the lowest allowed, {4}. It needs protection",
                      surge.event(),
                      Quantity.against(post.lowestPressure(), limit, Unit.METRE),
                      post.place(),
                      Quantity.given(limit, Unit.METRE)));
    } else if (surge.needsProtection()) {
      judgeVessel(vessel, device);
    }
  }

  private static void judgeVessel(AirVessel vessel, Breaches.Subject device) {
    double needed = vessel.volume().si();
    if (Breaches.exceeds(needed, vessel.installedVolume())) {
      device.say(
          Severity.ERROR,
          SMALL_VESSEL,
          needed,
          "{0}: its air vessel holds {1}, below the {2} needed",
          Quantity.of(vessel.installedVolume(), Unit.LITRE),
          Quantity.against(needed, vessel.installedVolume(), Unit.LITRE));
    } else {
      device.say(
          Severity.WARNING,
          "surge.unconfirmed",
          needed,
          "{0} relies on an air vessel that is sized by rule of thumb. A transient run must confirm it");
    }
    vessel
        .installed()
        .forEach(
            shell ->
                device.atMost(
                    Severity.ERROR,
                    "surge.vessel-class",
                    "the air vessel's pressure",
                    vessel.upperPressure().si(),
                    Pipes.orNaN(shell.getPressureClass()) / vessel.surge().weight(),
                    Unit.METRE));
  }

  private static void remark(Surge surge, Breaches.Subject device) {
    if (!surge.unsurveyed().isEmpty()) {
      device.say(
          Severity.WARNING,
          "surge.no-profile",
          0,
          "{0}: high points went unchecked for water hammer, because there is no profile of {1}",
          Message.list(surge.unsurveyed().stream().map(Pipe::getId).toList()));
    }
    surge
        .posts()
        .filter(post -> Double.isNaN(surge.rated(post)))
        .findFirst()
        .ifPresent(
            post ->
                device.say(
                    Severity.WARNING,
                    "surge.no-class",
                    surge.highestPressure(),
                    "{0}: {1} has no class to check a {2} against. It needs {3}",
                    Features.named(post.stretch().barrel()),
                    surge.event(),
                    needed(surge, surge.highest().orElse(post))));
  }

  private static Message needed(Surge surge, Post post) {
    double rating = Surge.classFor(post.highestPressure() * surge.weight());
    return Double.isNaN(rating)
        ? Message.of("more than any usual class")
        : Message.of("PN {0}", Quantity.given(rating, Unit.BAR).number());
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "surge.",
        "A stop within 2L/a gives ΔH = a V / g, and a slower one 2 L V / g T. H + ΔH must stay within the pipe's class, and H − ΔH at or above the surge rules' lowest pressure wherever the level is known. An air vessel of the rule of thumb's volume is taken to protect against a pump trip, until a transient run says otherwise.");
  }
}
