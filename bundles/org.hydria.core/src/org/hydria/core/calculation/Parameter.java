package org.hydria.core.calculation;

import java.util.List;
import org.hydria.core.text.Message;
import org.hydria.model.units.Unit;

/**
 * An optional input of a calculation or a writer: a flag on the command line, a field in a dialog.
 *
 * @param name the flag without its dashes
 * @param unit the unit in which a number is typed
 * @param choices the texts that a dialog offers; empty where any may be typed
 */
public record Parameter(
    String name, Message title, Message help, Kind kind, Unit unit, List<String> choices) {
  /** What a parameter takes. */
  public enum Kind {
    /** A number that is zero or more. */
    NUMBER,
    TEXT,
    /** On or off. */
    FLAG,
    /** Ids separated by commas. A dialog starts with those that are selected. */
    NODES,
    LINKS,
    /** The id of a scenario. */
    SCENARIO,
    /** The path of a file to read. */
    FILE,
    /** The name of a catalogue, the model's own price lists included. */
    MATERIAL,
    /** The id of an event. */
    EVENT
  }

  /** Chooses the load case; without it the base is taken. */
  public static final Parameter SCENARIO =
      new Parameter(
          "scenario",
          Message.of("Scenario"),
          Message.of("The scenario to take in place of the base design."),
          Kind.SCENARIO,
          Unit.NONE,
          List.of());

  /** Narrows a calculation that takes every scenario to one. */
  public static final Parameter ONLY_SCENARIO =
      elements(
          "scenario",
          Kind.SCENARIO,
          "Only scenario",
          "The one scenario to take. By default all are taken.");

  /** Chooses a moment in place of the worst one. */
  public static final Parameter TIME =
      text(
          "time",
          Message.of("At time"),
          Message.of(
              "The moment to take, as hours from the start, such as 19:00. By default the worst."));

  public static Parameter number(String name, Unit unit, Message title, Message help) {
    return new Parameter(name, title, help, Kind.NUMBER, unit, List.of());
  }

  public static Parameter text(String name, Message title, Message help, String... choices) {
    return new Parameter(name, title, help, Kind.TEXT, Unit.NONE, List.of(choices));
  }

  public static Parameter flag(String name, String title, String help) {
    return elements(name, Kind.FLAG, title, help);
  }

  public static Parameter elements(String name, Kind kind, String title, String help) {
    return new Parameter(name, Message.of(title), Message.of(help), kind, Unit.NONE, List.of());
  }

  /** The same parameter with other choices. */
  public Parameter offering(List<String> texts) {
    return new Parameter(name, title, help, kind, unit, texts);
  }

  /** The language of what is printed. */
  public static final Parameter LANGUAGE =
      text("lang", Message.of("Language"), Message.of("en for English, el for Greek."), "en", "el");
}
