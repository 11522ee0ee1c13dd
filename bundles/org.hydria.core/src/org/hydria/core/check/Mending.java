package org.hydria.core.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;

/** Applies quick fixes to many findings. */
public final class Mending {
  private Mending() {}

  /**
   * Changes the design, and returns what was done. Where an element has several of the findings,
   * each later one is judged again first, since the earlier fix may have mended it.
   *
   * @param choice the position of the fix to take among each finding's
   */
  public static List<Message> apply(
      Design design, List<Finding> findings, int choice, Contributions contributions) {
    return plan(design, findings, choice, contributions).stream().map(QuickFix.Fix::title).toList();
  }

  /** The same, returning the fixes that were made, which can be made again on another copy. */
  public static List<QuickFix.Fix> plan(
      Design design, List<Finding> findings, int choice, Contributions contributions) {
    List<QuickFix.Fix> applied = new ArrayList<>();
    List<Finding> waiting = findings;
    while (!waiting.isEmpty()) {
      var analysis =
          new Analysis(Designs.copy(design, Progress.NONE), contributions, Progress.NONE);
      Map<List<Object>, Finding> current = new HashMap<>();
      analysis.findings().forEach(finding -> current.putIfAbsent(keyOf(finding), finding));
      Set<Optional<ElementRef>> touched = new HashSet<>();
      List<Finding> later = new ArrayList<>();
      for (Finding finding : waiting) {
        if (touched.contains(finding.about())) {
          later.add(finding);
        } else {
          Stream.ofNullable(current.remove(keyOf(finding)))
              .flatMap(still -> QuickFix.all(Objects.requireNonNull(still), analysis).stream())
              .skip(choice)
              .findFirst()
              .ifPresent(
                  fix -> {
                    fix.edit().accept(design);
                    touched.add(finding.about());
                    applied.add(
                        new QuickFix.Fix(
                            Message.of(
                                "{0}: {1}",
                                finding.about().map(ElementRef::id).orElse("design"), fix.title()),
                            fix.edit()));
                  });
        }
      }
      waiting = later;
    }
    return applied;
  }

  private static List<Object> keyOf(Finding finding) {
    return List.of(finding.code(), finding.about());
  }
}
