package org.hydria.epanet;

import java.util.Arrays;
import java.util.Locale;

/**
 * The sections of an input file, in the order in which they are written: each thing before what
 * refers to it.
 */
enum InpSection {
  TITLE,
  JUNCTIONS,
  RESERVOIRS,
  TANKS,
  PIPES,
  PUMPS,
  VALVES,
  TAGS,
  DEMANDS,
  STATUS,
  PATTERNS,
  CURVES,
  CONTROLS,
  RULES,
  ENERGY,
  EMITTERS,
  LEAKAGE,
  QUALITY,
  SOURCES,
  REACTIONS,
  MIXING,
  TIMES,
  REPORT,
  OPTIONS,
  COORDINATES,
  VERTICES,
  LABELS,
  BACKDROP,
  ROUGHNESS,

  /** Whatever stands under a heading that EPANET doesn't have. */
  UNKNOWN,
  END;

  private static final int STEM = 4;

  /** The section that a heading such as {@code [Junctions]} opens. Its first letters are enough. */
  static InpSection of(String heading) {
    String name = heading.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
    return Arrays.stream(values())
        .filter(
            section ->
                section.name().equals(name)
                    || name.length() >= STEM && section.name().startsWith(name))
        .findFirst()
        .orElse(UNKNOWN);
  }
}
