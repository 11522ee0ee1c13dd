package org.hydria.surge.services;

import static org.hydria.model.HydriaPackage.Literals.BARREL__PRESSURE_CLASS;
import static org.hydria.model.HydriaPackage.Literals.RISING_MAIN__CLOSURE_TIME;
import static org.hydria.model.HydriaPackage.Literals.VALVE__CLOSURE_TIME;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Catalogue;
import org.hydria.core.calculation.Product;
import org.hydria.core.check.Breaches;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.model.Barrel;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.PressureVessel;
import org.hydria.model.Valve;
import org.hydria.model.units.Unit;
import org.hydria.surge.AirVessel;
import org.hydria.surge.Post;
import org.hydria.surge.Surge;
import org.osgi.service.component.annotations.Component;

/** Mends water hammer with an air vessel, a higher class or a slower valve. */
@Component
public final class SurgeFixes implements QuickFix {
  /** Vessels are ordered in steps of this many to the cubic metre. */
  private static final double VOLUME_STEPS = 100;

  /** The closure times to try, in s. */
  private static final double[] CLOSURES = {2, 5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 300, 600};

  private static final int MOST_RAISES = 8;

  @Override
  public boolean mends(String code) {
    return Set.of(SurgeCheck.HIGH, SurgeCheck.LOW, SurgeCheck.SMALL_VESSEL).contains(code);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    List<Fix> fixes = new ArrayList<>();
    finding
        .about()
        .flatMap(device -> Surge.governing(device, analysis.cases()))
        .ifPresent(
            surge -> {
              boolean high = finding.code().equals(SurgeCheck.HIGH);
              if (high) {
                raiseClass(ElementRef.of(surge.device()), analysis).ifPresent(fixes::add);
              }
              if (!surge.isTrip()) {
                slowDown(surge.device(), analysis).ifPresent(fixes::add);
              } else if (surge.takesVessel()
                  && (!high
                      || Surge.of(ElementRef.of(surge.device()), analysis.cases()).stream()
                          .allMatch(each -> new AirVessel(each).overClass().isEmpty()))) {
                fixes.add(vessel(new AirVessel(surge)));
              }
            });
    return fixes;
  }

  private static Fix vessel(AirVessel rule) {
    double volume = Math.ceil(rule.volume().si() * VOLUME_STEPS) / VOLUME_STEPS;
    Quantity shown = Quantity.of(volume, Unit.LITRE);
    if (!rule.installed().isEmpty()) {
      return Fix.on(
          rule.installed().get(0),
          Message.of("Make the air vessel {0}", shown),
          vessel -> size(vessel, volume, rule));
    }
    return Fix.on(
        rule.surge().source().orElseThrow(),
        Message.of("Add an air vessel of {0}", shown),
        source -> {
          // Pumps in parallel share one, which the first of their fixes adds.
          if (AirVessel.at(ElementRef.of(source), Designs.of(source).orElseThrow()).isEmpty()) {
            size(AirVessel.addAt(source), volume, rule);
          }
        });
  }

  private static void size(PressureVessel vessel, double volume, AirVessel rule) {
    vessel.setVolume(volume);
    vessel.setAirVolume(volume / 2);
    double rating =
        DoubleStream.of(
                Surge.classFor(rule.upperPressure().si() * rule.surge().weight()),
                rule.surge().sides().get(0).posts().get(0).stretch().pressureClass())
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    if (!Double.isNaN(rating) && !(Pipes.orNaN(vessel.getPressureClass()) >= rating)) {
      vessel.setPressureClass(rating);
    }
  }

  /** A thicker wall narrows the bore and speeds the wave, so each step up is judged afresh. */
  private static Optional<Fix> raiseClass(ElementRef device, Analysis analysis) {
    Consumer<Design> edit = design -> {};
    double highest = 0;
    Analysis trial = analysis;
    for (int step = 0; step < MOST_RAISES; step++) {
      Set<List<Object>> seen = new HashSet<>();
      List<Stretch> weak =
          Surge.of(device, trial.cases()).stream()
              .flatMap(
                  surge ->
                      surge
                          .posts()
                          .filter(
                              post -> Breaches.exceeds(post.highestPressure(), surge.rated(post))))
              .map(Post::stretch)
              .filter(stretch -> seen.add(List.of(stretch.pipe().getId(), stretch.start())))
              .toList();
      if (weak.isEmpty()) {
        return step == 0 || Surge.of(device, trial.cases()).stream().noneMatch(Surge::isKnown)
            ? Optional.empty()
            : Optional.of(
                new Fix(
                    Message.of(
                        "Raise the class to PN {0}", Quantity.given(highest, Unit.BAR).number()),
                    edit));
      }
      for (Stretch stretch : weak) {
        double next = nextClass(stretch, analysis.contributions());
        if (Double.isNaN(next)) {
          return Optional.empty();
        }
        highest = Math.max(highest, next);
        edit = edit.andThen(setClass(stretch, next, analysis.contributions()));
      }
      trial = analysis.after(edit);
    }
    return Optional.empty();
  }

  private static double nextClass(Stretch stretch, Contributions contributions) {
    return Product.of(stretch, contributions)
        .map(
            own ->
                Product.all(own.catalogue())
                    .map(Product::size)
                    .filter(
                        size ->
                            size.nominalSize() == stretch.nominalSize()
                                && size.pressureClass() > stretch.pressureClass())
                    .mapToDouble(Catalogue.Size::pressureClass)
                    .findFirst()
                    .orElse(Double.NaN))
        .orElse(Surge.classFor(Math.nextUp(stretch.pressureClass())));
  }

  /** A bore that isn't the catalogue's is the user's own, and stays. */
  private static Consumer<Design> setClass(
      Stretch stretch, double rating, Contributions contributions) {
    int section = stretch.pipe().getSections().indexOf(stretch.barrel());
    return Fix.on(
            stretch.pipe(),
            Message.of(""),
            pipe -> {
              Barrel barrel = section < 0 ? pipe : pipe.getSections().get(section);
              boolean listed =
                  Product.of(Stretch.of(barrel), contributions)
                      .filter(own -> own.hasBore(Stretch.of(barrel).diameter()))
                      .isPresent();
              barrel.setPressureClass(Math.max(rating, Stretch.of(barrel).pressureClass()));
              if (listed) {
                Product.follow(barrel, BARREL__PRESSURE_CLASS, contributions);
              }
            })
        .edit();
  }

  private static Optional<Fix> slowDown(Element device, Analysis analysis) {
    return DoubleStream.of(CLOSURES)
        .mapToObj(
            time ->
                Fix.on(
                    device,
                    Message.of("Close it over {0}", Quantity.given(time, Unit.EXACT_SECOND)),
                    own ->
                        own.eSet(
                            own instanceof Valve ? VALVE__CLOSURE_TIME : RISING_MAIN__CLOSURE_TIME,
                            time)))
        .filter(
            fix ->
                Surge.of(ElementRef.of(device), analysis.after(fix.edit()).cases()).stream()
                    .noneMatch(Surge::needsProtection))
        .findFirst();
  }
}
