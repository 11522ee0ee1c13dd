package org.hydria.core.explain;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.model.units.Unit;

/**
 * A number with how it was reached. The IDE and the command line show the same one.
 *
 * @param value NaN for a step that has words alone
 * @param how the formula, or where the value comes from
 * @param basis the values put into the formula, each with its own derivation
 */
public record Derivation(Message name, Quantity value, Message how, List<Derivation> basis) {
  public static Derivation of(Object name, double si, Unit unit, Object how, Derivation... basis) {
    return of(name, si, unit, how, List.of(basis));
  }

  /** A result, shown with a decimal more than usual so that the steps can be followed by hand. */
  public static Derivation of(
      Object name, double si, Unit unit, Object how, List<Derivation> basis) {
    return new Derivation(
        words(name), new Quantity(si, unit, unit.decimals() + 1), words(how), List.copyOf(basis));
  }

  /** An input, with its symbol in the formula, as the model has it. */
  public static Derivation given(String symbol, EObject holder, EStructuralFeature feature) {
    double value =
        holder.eGet(feature) instanceof Number number ? number.doubleValue() : Double.NaN;
    return given(
        Message.of(
            symbol.isEmpty() ? "{0}" : "{0} {1}", Message.of(Features.label(feature)), symbol),
        value,
        Features.unit(holder, feature).orElse(Unit.NONE),
        Features.named(holder));
  }

  /** An element's own input where it has one, and otherwise that of the rules. */
  public static Derivation given(
      String symbol,
      EObject holder,
      EStructuralFeature feature,
      EObject rules,
      EStructuralFeature usual) {
    return holder.eGet(feature) != null
        ? given(symbol, holder, feature)
        : given(symbol, rules, usual);
  }

  /** The same value under another name, with a word on its source in place of its steps. */
  public Derivation cited(Object as, Object source) {
    return new Derivation(words(as), value, words(source), List.of());
  }

  public static Derivation given(Object name, double si, Unit unit, Object source) {
    return new Derivation(
        words(name),
        Double.isFinite(si) ? Quantity.given(si, unit) : Quantity.of(si, unit),
        words(source),
        List.of());
  }

  public static Derivation note(Object name, Object text, List<Derivation> basis) {
    return of(name, Double.NaN, Unit.NONE, text, basis);
  }

  public double si() {
    return value.si();
  }

  /** The value with its unit; empty if there is none. */
  public String shown() {
    return shown(Language.ENGLISH);
  }

  public String shown(Language language) {
    if (!Double.isFinite(si())) {
      return "";
    }
    return value.unit() == Unit.SECOND
        ? Clock.format(Math.round(si())) + " h"
        : language.say(value);
  }

  /** The steps as indented lines. */
  public Stream<String> lines() {
    String own = name + (shown().isEmpty() ? "" : " = " + shown()) + "  [" + how + "]";
    return Stream.concat(
        Stream.of(own), basis.stream().flatMap(Derivation::lines).map(line -> "  " + line));
  }

  private static Message words(Object text) {
    return text instanceof Message message ? message : Message.of(text.toString());
  }
}
