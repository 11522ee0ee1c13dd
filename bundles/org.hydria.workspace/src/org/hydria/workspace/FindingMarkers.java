package org.hydria.workspace;

import java.util.Optional;
import org.eclipse.core.resources.IMarker;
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

  private FindingMarkers() {}

  public static Optional<ElementRef> elementOf(IMarker marker) {
    return Optional.of(marker.getAttribute(ELEMENT, ""))
        .filter(text -> !text.isEmpty())
        .map(ElementRef::parse);
  }

  public static Optional<String> scenarioOf(IMarker marker) {
    return Optional.of(marker.getAttribute(SCENARIO, "")).filter(text -> !text.isEmpty());
  }
}
