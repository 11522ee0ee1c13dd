package org.hydria.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydria.core.edit.Elements;
import org.hydria.model.HydriaPackage;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quick fix removes the finding that it is offered for. */
class FixesTest {
  private static Net judged() {
    Net net = Net.line();
    Elements.add(net.design(), HydriaPackage.Literals.CRITERIA);
    return net;
  }

  static Stream<org.junit.jupiter.params.provider.Arguments> faults() {
    return Map.of(
            "velocity.high", judged().on("node/J").with("demand", 40),
            "pressure.low", judged().on("node/J").with("elevation", 79),
            "size.small", judged().on("node/J").with("demand", 1).on("link/P").with("diameter", 40),
            "pressure.class",
                judged()
                    .on("node/R")
                    .with("head", 170)
                    .on("link/P")
                    .with("material", "HDPE", "nominalSize", 180, "pressureClass", 10),
            "data.missing", judged().on("link/P").with("diameter", ""),
            "data.duplicate-id", judged().add("Pattern", "D").add("Pattern", "D"))
        .entrySet()
        .stream()
        .map(
            each -> org.junit.jupiter.params.provider.Arguments.of(each.getKey(), each.getValue()));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theFindingGoes(String code, Net net) {
    assertNotEquals(List.of(), net.found(code));
    net.mend(code);
    assertEquals(List.of(), net.found(code));
  }

  @Test
  void noPipeIsOfferedWhereEvenTheStaticPressureIsShort() {
    assertEquals(List.of(), judged().on("node/J").with("elevation", 85).mend("pressure.low"));
  }
}
