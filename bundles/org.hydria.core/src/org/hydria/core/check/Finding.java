package org.hydria.core.check;

import java.util.Collection;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;

/**
 * Something that a check, a calculation or a reader has to say of a design.
 *
 * @param code names the kind of finding for scripts, and never changes
 * @param element what it is about; null for the design as a whole
 * @param scenario the id of the case in which it holds; null if it holds in all
 * @param message complete in itself: it names the element, the scenario, the value and the limit
 */
public record Finding(
    Severity severity,
    String code,
    @Nullable ElementRef element,
    @Nullable String scenario,
    Message message) {
  public static Finding of(
      Severity severity, String code, @Nullable EObject about, Message message) {
    return new Finding(
        severity,
        code,
        about == null || about instanceof Design ? null : ElementRef.of(about),
        null,
        message);
  }

  public static Finding error(String code, @Nullable EObject about, Message message) {
    return of(Severity.ERROR, code, about, message);
  }

  public static Finding warning(String code, @Nullable EObject about, Message message) {
    return of(Severity.WARNING, code, about, message);
  }

  /** The same finding, said of one scenario. */
  public Finding in(String scenarioId) {
    return new Finding(
        severity, code, element, scenarioId, Message.of("{0} (scenario {1})", message, scenarioId));
  }

  /** The same finding in other words. */
  public Finding saying(Message words) {
    return new Finding(severity, code, element, scenario, words);
  }

  /** How many errors and warnings there are, in words. */
  public static Message tally(Collection<Finding> findings) {
    long errors = findings.stream().filter(Finding::isError).count();
    long warnings =
        findings.stream().filter(finding -> finding.severity() == Severity.WARNING).count();
    return Message.of(
        "{0}, {1}",
        Message.of(errors == 1 ? "1 error" : "{0} errors", errors),
        Message.of(warnings == 1 ? "1 warning" : "{0} warnings", warnings));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The element, for those who would rather not test for null. */
  public Optional<ElementRef> about() {
    ElementRef about = element;
    return about == null ? Optional.empty() : Optional.of(about);
  }
}
