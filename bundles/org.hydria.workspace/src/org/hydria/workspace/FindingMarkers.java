package org.hydria.workspace;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.hydria.core.check.Finding;
import org.hydria.core.values.ElementRef;

/** How findings appear as problem markers. */
public final class FindingMarkers {
  public static final String TYPE = "org.hydria.workspace.finding";

  /**
   * The attributes that hold a finding's code, its element's {@link ElementRef} and its scenario.
   */
  public static final String CODE = "code";

  public static final String ELEMENT = "element";
  public static final String SCENARIO = "scenario";

  /** The attribute that holds its time in seconds, as text; empty if it has none. */
  public static final String TIME = "time";

  private FindingMarkers() {}

  public static Optional<ElementRef> elementOf(IMarker marker) {
    return Optional.of(marker.getAttribute(ELEMENT, ""))
        .filter(text -> !text.isEmpty())
        .map(ElementRef::parse);
  }

  public static Optional<String> scenarioOf(IMarker marker) {
    return Optional.of(marker.getAttribute(SCENARIO, "")).filter(text -> !text.isEmpty());
  }

  public static Optional<Long> timeOf(IMarker marker) {
    return Optional.of(marker.getAttribute(TIME, ""))
        .filter(text -> text.matches("[0-9]{1,18}"))
        .map(Long::valueOf);
  }

  /** The finding that a marker stands for, if it is among some. */
  public static Optional<Finding> findingOf(IMarker marker, List<Finding> findings) {
    String code = marker.getAttribute(CODE, "");
    Optional<ElementRef> element = elementOf(marker);
    String scenario = scenarioOf(marker).orElse("");
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    return findings.stream()
        .filter(
            each ->
                each.code().equals(code)
                    && each.about().equals(element)
                    && scenario.equals(Objects.toString(each.scenario(), "")))
        .max(
            Comparator.comparing(each -> Interface.language().say(each.message()).equals(message)));
  }
}
