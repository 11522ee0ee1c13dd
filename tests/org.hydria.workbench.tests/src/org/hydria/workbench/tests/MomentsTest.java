package org.hydria.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.ide.IDE;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Scenario;
import org.hydria.model.Tank;
import org.hydria.workspace.FindingMarkers;
import org.junit.jupiter.api.Test;

/** The findings of a period are live, and lead to their moments. */
class MomentsTest extends WorkbenchCase {
  /**
   * The tank holds 3 m on 78.54 m², and J takes 10 L/s and then 20 L/s in turn, each for six hours.
   */
  private static final String TOWN =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <hydria:Design xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:hydria="urn:hydria:model:1">
        <options/><criteria/><times duration="%d s" patternStep="21600 s"/><energy/>
        <scenarios id="static" demandFactor="0"/>
        <patterns id="day"><multipliers>1</multipliers><multipliers>2</multipliers></patterns>
        <nodes xsi:type="hydria:Tank" id="T" elevation="50 m" x="0" y="0" initialLevel="3 m" maxLevel="6 m" diameter="10 m"/>
        <nodes xsi:type="hydria:Junction" id="J" elevation="0 m" x="100" y="0" demand="10 L/s" pattern="pattern/day"/>
        <links xsi:type="hydria:Pipe" id="P" from="node/T" to="node/J" diameter="150 mm" roughness="0.1 mm" length="100 m"/>
      </hydria:Design>
      """;

  private static final long EMPTY_AT = Math.round(21_600 + (3 * Math.PI * 25 - 216) / 0.02);

  private static void press(String tip) {
    Predicate<ToolItem> wanted = item -> String.valueOf(item.getToolTipText()).startsWith(tip);
    Stream.of(widget(ToolBar.class, bar -> Stream.of(bar.getItems()).anyMatch(wanted)).getItems())
        .filter(wanted)
        .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
    settle();
  }

  @Test
  void aProblemLeadsToItsMomentBetweenTwoReportSteps() throws Exception {
    IFile file = write("town.hydria", TOWN.formatted(86_400));
    open(file);
    model.shown().showScenario(Optional.of((Scenario) element("scenario/static")));
    widget(
        Combo.class,
        combo -> List.of(combo.getItems()).equals(List.of("base (period)", "static (snapshot)")));
    IDE.gotoMarker(
        editor,
        Stream.of(file.findMarkers(FindingMarkers.TYPE, false, IResource.DEPTH_ZERO))
            .filter(marker -> describe(marker).equals("tank.empty node/T"))
            .findFirst()
            .orElseThrow());
    settle();
    assertEquals("base", model.caseId());
    assertEquals(EMPTY_AT, model.shown().time());
    assertEquals(0, result("node/T", "Pressure"), 1e-9);
    assertEquals(3, result("node/T", "Period's highest pressure"), 1e-9);
    List<String> explained =
        model.topic().orElseThrow().apply(model.analysis().orElseThrow()).get(0).lines().toList();
    assertTrue(
        explained.stream().anyMatch(line -> line.contains("Pressure = 0.000 m")),
        explained.toString());

    model.shown().showTime(0);
    model.select(List.of());
    press("Go to the worst moment");
    assertEquals(EMPTY_AT, model.shown().time());
  }

  @Test
  void aRowOfThePeriodsTablesLeadsToItsTime() throws Exception {
    open(write("town.hydria", TOWN.formatted(86_400)));
    press("Show the period's");
    var grid =
        widget(
            org.eclipse.swt.widgets.Table.class,
            table -> table.getColumnCount() > 2 && table.getColumn(2).getText().equals("Because"));
    grid.setSelection(0);
    grid.notifyListeners(SWT.Selection, new Event());
    settle();
    assertEquals(EMPTY_AT, model.shown().time());
  }

  @Test
  void aLongPeriodIsNeverShownAsPassedBeforeItsEnd() throws Exception {
    open(
        write(
            "town.hydria",
            TOWN.formatted(400 * 86_400)
                .replace(
                    "initialLevel=\"3 m\" maxLevel=\"6 m\" diameter=\"10 m\"",
                    "initialLevel=\"3 m\" maxLevel=\"6 m\" diameter=\"9000 m\"")));
    CLabel status = widget(CLabel.class, label -> "0 errors, 0 warnings".equals(label.getText()));
    Set<String> said = new LinkedHashSet<>();
    model.listen(status, change -> said.add(status.getText()));
    model.edit("Smaller", () -> ((Tank) element("node/T")).setDiameter(10.0));
    settle();
    assertEquals(
        List.of("Checking…", "Still checking the rest of the period…", "2 errors, 0 warnings"),
        List.copyOf(said));
  }

  @Test
  void aNewPatternLeavesTheResultsOnTheMap() throws Exception {
    open(write("town.hydria", TOWN.formatted(86_400)));
    model.add(HydriaPackage.Literals.PATTERN);
    settle();
    assertEquals(10e-3, result("link/P", "Flow"), 1e-12);
  }
}
