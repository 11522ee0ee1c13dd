package org.hydria.epanet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.PluginValues;
import org.hydria.core.io.InputException;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Node;

/**
 * What a file says that Hydria doesn't model: water quality, reporting, labels, and EPANET's own
 * solver settings. It is kept as plug-in data, on its element where it has one, and written back.
 */
final class Kept {
  private static final PluginValues VALUES = new PluginValues("org.hydria.epanet");
  private static final String UNITS = "units";
  private static final List<InpSection> BY_NODE =
      List.of(InpSection.QUALITY, InpSection.SOURCES, InpSection.MIXING);
  private static final List<String> REACTIONS = List.of("BULK", "WALL", "TANK");

  private final Design design;
  private final InpUnits units;
  private final InpUnits original;
  private final InpIds ids;
  private final List<Finding> notes;

  Kept(Design design, InpUnits units, InpIds ids, List<Finding> notes) {
    this.design = design;
    this.units = units;
    this.original = unitsFor(design, Optional.empty());
    this.ids = ids;
    this.notes = notes;
  }

  /**
   * The units in which to write: those asked for, or else those that the design was read in, or
   * else LPS.
   */
  static InpUnits unitsFor(Design design, Optional<FlowUnit> asked) {
    List<String> kept = List.of(VALUES.get(design, UNITS).orElse("").split(" "));
    FlowUnit flow = asked.or(() -> FlowUnit.named(kept.get(0))).orElse(FlowUnit.LPS);
    InpUnits.PressureUnit pressure =
        Arrays.stream(InpUnits.PressureUnit.values())
            .filter(unit -> asked.isEmpty() && kept.contains(unit.name()))
            .findFirst()
            .orElse(InpUnits.usualPressure(flow));
    return new InpUnits(
        flow,
        pressure,
        design.getOptions().getDensity()
            * design.getOptions().getGravity()
            / (InpUnits.DENSITY * InpUnits.GRAVITY));
  }

  static void line(Design design, InpSection section, InpRow row) {
    VALUES.put(design, section.name() + " " + design.getPluginData().size(), row.text());
  }

  static void read(Import in) throws InputException {
    VALUES.put(in.design, UNITS, in.units.flowUnit() + " " + in.units.pressureUnit());
    for (InpSection section : BY_NODE) {
      in.each(
          section,
          row -> {
            if (section == InpSection.QUALITY && row.size() > 2) {
              line(in.design, section, row);
            } else {
              in.ifExists(HydriaPackage.Literals.NODE, row, 0)
                  .ifPresent(node -> VALUES.put((Node) node, section.name(), row.from(1)));
            }
          });
    }
    in.each(InpSection.REACTIONS, row -> reaction(in, row));
    for (InpSection section :
        List.of(
            InpSection.REPORT,
            InpSection.LABELS,
            InpSection.BACKDROP,
            InpSection.ROUGHNESS,
            InpSection.UNKNOWN)) {
      in.each(section, row -> line(in.design, section, row));
    }
  }

  private static void reaction(Import in, InpRow row) throws InputException {
    Optional<String> kind =
        REACTIONS.stream().filter(word -> row.is(0, word) && row.size() == 3).findFirst();
    if (kind.isEmpty()) {
      line(in.design, InpSection.REACTIONS, row);
    } else {
      in.ifExists(
              row.is(0, "TANK") ? HydriaPackage.Literals.NODE : HydriaPackage.Literals.LINK, row, 1)
          .ifPresent(element -> VALUES.put((Element) element, kind.get(), row.from(2)));
    }
  }

  /** Adds what was kept to the sections of a file that is being written. */
  void write(InpText out) {
    VALUES
        .all(design)
        .forEach(
            (key, line) -> {
              InpSection section = InpSection.of(key);
              if (section == InpSection.UNKNOWN && !key.equals(UNITS)) {
                out.row(InpSection.TITLE, ";" + line);
              } else if (section != InpSection.UNKNOWN) {
                rewrite(section, line).ifPresent(text -> out.row(section, text));
              }
            });
    for (Element element : Designs.only(Element.class, design.eContents())) {
      VALUES
          .all(element)
          .forEach(
              (key, rest) -> {
                if (REACTIONS.contains(key)) {
                  out.row(
                      InpSection.REACTIONS,
                      key,
                      ids.of(element),
                      key.equals("WALL") ? scaled(rest, wallFactor()) : rest);
                } else if (BY_NODE.contains(InpSection.of(key))) {
                  rewrite(InpSection.of(key), rest)
                      .ifPresent(text -> out.row(InpSection.of(key), ids.of(element), text));
                }
              });
    }
  }

  /** A line with its ids as they are now written, and its values in the new units. */
  private Optional<String> rewrite(InpSection section, String line) {
    List<String> words =
        new ArrayList<>(List.of(line.replaceFirst(";.*", "").strip().split("\\s+")));
    String upper = String.join(" ", words).toUpperCase(Locale.ROOT);
    int last = words.size() - 1;
    if (section == InpSection.OPTIONS && upper.matches("QUAL\\w* TRACE .+")) {
      return renamed(words, 2, ElementRef.NODE);
    } else if (section == InpSection.REPORT && upper.matches("(NODE|LINK)\\w* (?!ALL$|NONE$).+")) {
      return renamed(words, 1, upper.startsWith("NODE") ? ElementRef.NODE : ElementRef.LINK);
    } else if (section == InpSection.SOURCES && upper.matches("([A-Z]+ )?[^A-Z ]\\S* [^*]+")) {
      return renamed(words, last, ElementRef.kindOf(HydriaPackage.Literals.PATTERN));
    }
    double factor = factorOf(section, upper);
    words.set(last, scaled(words.get(last), factor));
    return Optional.of(factor == 1 ? line : String.join(" ", words));
  }

  private double factorOf(InpSection section, String upper) {
    if (section == InpSection.REACTIONS && upper.matches("(GLOB\\w* WALL|WALL|ROUG).*")) {
      return wallFactor();
    } else if (section == InpSection.OPTIONS && upper.startsWith("HEADERROR")) {
      return original.length() / units.length();
    }
    return section == InpSection.OPTIONS && upper.startsWith("FLOWCHANGE")
        ? original.flow() / units.flow()
        : 1;
  }

  /**
   * A wall reaction is a length a day if it is of the first order, and a mass on an area if of
   * order zero.
   */
  private double wallFactor() {
    boolean orderZero =
        VALUES.all(design).values().stream()
            .anyMatch(line -> line.matches("(?i)ORDER\\s+WALL\\s+0(\\.0*)?\\s*(;.*)?"));
    return Math.pow(original.length() / units.length(), orderZero ? -2 : 1);
  }

  private static String scaled(String number, double factor) {
    return factor == 1
        ? number
        : DecimalMark.POINT
            .read(number)
            .map(value -> InpText.number(value.doubleValue() * factor))
            .orElse(number);
  }

  private Optional<String> renamed(List<String> words, int first, String kind) {
    List<String> kept = new ArrayList<>(words.subList(0, first));
    for (String id : words.subList(first, words.size())) {
      ids.find(new ElementRef(kind, id))
          .ifPresentOrElse(
              kept::add,
              () ->
                  notes.add(
                      Finding.warning(
                          "export.left-out",
                          null,
                          Message.of(
                              "“{0}” names {1} {2}, which is no longer in the design, so that is left out",
                              String.join(" ", words), kind, id))));
    }
    return kept.size() > first ? Optional.of(String.join(" ", kept)) : Optional.empty();
  }
}
