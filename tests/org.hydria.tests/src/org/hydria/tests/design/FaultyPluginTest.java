package org.hydria.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.hydria.core.Progress;
import org.hydria.core.Watchdog;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.DemandSource;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.model.Design;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A plug-in that throws or hangs is named, and the rest carry on. */
class FaultyPluginTest {
  private final CountDownLatch released = new CountDownLatch(1);
  private final Design design = Net.line().add("Criteria", "").with("minPressure", 50).design();

  @AfterEach
  void release() {
    released.countDown();
    System.clearProperty(Watchdog.PATIENCE);
  }

  private void assertNamedAmongTheOthers(Object service, String cause) {
    List<Finding> findings =
        new Analysis(design, Installed.with(service), Progress.NONE).findings();
    assertEquals(List.of("error pressure.low J", "error check.failed"), Net.brief(findings));
    String said = findings.get(1).message().toString();
    assertTrue(said.contains("com.example.test") && said.contains(cause), said);
  }

  @Test
  void aThrowStopsNoSolve() {
    assertNamedAmongTheOthers(
        (InputCheck)
            (any, contributions, findings) -> {
              throw new StackOverflowError();
            },
        "StackOverflowError");
    assertNamedAmongTheOthers(
        (Check)
            (analysis, findings) -> {
              throw new CancellationException("mine");
            },
        "mine");
  }

  @Test
  void aCheckThatHangsIsLeftBehindAndNotCalledAgain() {
    System.setProperty(Watchdog.PATIENCE, "1");
    var calls = new AtomicInteger();
    Check hanging =
        (analysis, findings) -> {
          calls.incrementAndGet();
          while (released.getCount() > 0) {
            LockSupport.parkNanos(1_000_000);
          }
        };
    assertNamedAmongTheOthers(hanging, "no answer in 1 s");
    assertNamedAmongTheOthers(hanging, "no answer in 1 s");
    assertEquals(1, calls.get());
  }

  @Test
  void demandsThatFailGiveNoResults() {
    DemandSource broken =
        loadCase -> {
          throw new ArithmeticException("no demand");
        };
    Run.with(Installed.with(broken), "solve", Data.SIKINOS)
        .expect(2)
        .saying("com.example.test", "no demand");
  }
}
