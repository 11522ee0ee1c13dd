package org.hydria.tests.support;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Table;
import org.hydria.core.explain.Derivation;
import org.hydria.model.Design;

/** Runs a calculation as the command line would, and reads its tables back. */
public record Calculated(Outcome outcome) {
  /** The arguments are names and values in turn. */
  public static Calculated of(Design design, String id, String... arguments) {
    Map<String, String> typed = new HashMap<>();
    for (int i = 0; i < arguments.length; i += 2) {
      typed.put(arguments[i], arguments[i + 1]);
    }
    Calculation calculation =
        Installed.ALL.all(Calculation.class).stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow();
    return new Calculated(calculation.run(Installed.analyse(design), new Arguments(typed)));
  }

  /** The cells of a column, in the column's unit, of the rows that start with some texts. */
  public List<Object> cells(String table, String column, String... start) {
    Table found =
        outcome.tables().stream()
            .filter(each -> each.name().equals(table))
            .findFirst()
            .orElseThrow(() -> new AssertionError(outcome.findings()));
    int at = found.columns().stream().map(Column::key).toList().indexOf(column);
    return found.rows().stream()
        .filter(row -> row.subList(0, start.length).equals(List.of(start)))
        .map(
            row ->
                row.get(at) instanceof Number number
                    ? (Object) found.columns().get(at).unit().fromSi(number.doubleValue())
                    : row.get(at))
        .toList();
  }

  public double number(String table, String column, String... start) {
    return (Double) cells(table, column, start).get(0);
  }

  /** Every step of some derivations. */
  public static Stream<Derivation> steps(List<Derivation> derivations) {
    return derivations.stream()
        .flatMap(each -> Stream.concat(Stream.of(each), steps(each.basis())));
  }
}
