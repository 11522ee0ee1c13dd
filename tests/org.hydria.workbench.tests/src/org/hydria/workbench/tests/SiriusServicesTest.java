package org.hydria.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Point;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.PressureVessel;
import org.hydria.model.RisingMain;
import org.hydria.model.Scenario;
import org.hydria.model.Station;
import org.hydria.model.SurgeDevice;
import org.hydria.sirius.EditServices;
import org.hydria.sirius.LiveDesign;
import org.hydria.sirius.Placing;
import org.hydria.sirius.StationServices;
import org.hydria.sirius.Validation;
import org.hydria.sirius.ViewServices;
import org.hydria.workspace.Projects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What the viewpoint calls, on a copy of Chalkida such as Sirius would hold. It needs no Sirius.
 */
class SiriusServicesTest extends WorkbenchCase {
  private final ViewServices view = new ViewServices();
  private final EditServices edit = new EditServices();
  private final StationServices parts = new StationServices();
  private Design copy;
  private Station station;
  private RisingMain main;

  private void mirror(String example) throws Exception {
    IFile file = write(example + ".hydria", example(example));
    open(file);
    copy = DesignFiles.load(Projects.pathOf(file));
    new LiveDesign(copy, model).updateCopy();
  }

  @BeforeEach
  void loadChalkida() throws Exception {
    mirror("chalkida");
    station = (Station) find("node/PS3");
    main = (RisingMain) find("link/PS3-Avlida");
  }

  private EObject find(String reference) {
    return new ElementIndex(copy).find(ElementRef.parse(reference)).orElseThrow();
  }

  private static List<String> ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).toList();
  }

  private Map<EObject, Point> completed(Map<EObject, Point> places) {
    List<EObject> drawn = new ArrayList<>(copy.getDevices());
    drawn.addAll(copy.getNodes());
    Placing.complete(copy, drawn, places);
    return places;
  }

  @Test
  void aToolEditsTheModelAndProblemsFollowsBeforeAnySave() throws Exception {
    List<String> before = markers(model.file());
    assertTrue(view.verdict(station).contains("pump trip"));
    EObject vessel = edit.addVessel(station);
    assertTrue(parts.vesselLabel((PressureVessel) vessel).contains("Volume: ? L"));
    edit.enter(vessel, "volume", "600");
    settle();
    assertEquals(0.6, ((PressureVessel) element("node/AV1")).getVolume());
    assertTrue(parts.vesselLabel((PressureVessel) vessel).contains("Volume: 600 L"));
    assertTrue(editor.isDirty());
    assertNotEquals(before, markers(model.file()));
    edit.discard(vessel);
    settle();
    assertEquals(before, markers(model.file()));
  }

  @Test
  void validationRepeatsNothingThatProblemsShowsAndStillServesOtherTools() {
    Validation.install();
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(copy).getChildren());
    assertEquals(
        model.shown().findings().stream().map(each -> each.message().toString()).sorted().toList(),
        Diagnostician.INSTANCE.validate(model.design()).getChildren().stream()
            .map(Diagnostic::getMessage)
            .sorted()
            .toList());
  }

  @Test
  void labelsAndCellsShowInputsAndResults() {
    assertEquals("PS3-Avlida\n1.05 m/s\n34.66 L/s", view.withResults(main));
    assertEquals("34.66", view.result(station, "Design flow"));
    assertEquals("204.6", view.input(main, "diameter"));
    assertEquals("", view.input(station, "diameter"));
    assertEquals("Rising main", view.kind(main));
    assertTrue(view.tip(station).contains("Design flow: 34.66 L/s"));
    assertEquals(List.of(2, 1), List.of(view.third(main), view.third(find("link/PS5-Avlida"))));
  }

  /** Κ32 is on the way from the tank to Κ30, and the pipe between them is drawn from Κ30. */
  @Test
  void arrowsAndLabelsFollowTheScenario() throws Exception {
    mirror("sikinos");
    var against = (Link) find("link/Κ30-Κ32");
    assertEquals("backwards", view.flowDirection(against));
    assertEquals("forwards", view.flowDirection((Link) find("link/ΔΞ-Κ1")));
    model.shown().showScenario(Optional.of((Scenario) element("scenario/static")));
    assertEquals("none", view.flowDirection(against));
    assertEquals("0.00", view.result(find("link/ΔΞ-Κ1"), "Flow"));
  }

  @Test
  void toolsMakeConnectRenameAndDelete() {
    var outfall = (Node) edit.addNode(copy, "Outfall");
    assertNull(outfall.getX());
    var link = (Link) edit.connect(station, outfall, "Sewer");
    edit.reconnect(link, outfall, station);
    assertSame(outfall, link.getTo());
    edit.reconnect(link, station, main.getTo());
    assertSame(main.getTo(), link.getFrom());
    edit.enter(outfall, "id", "Έξοδος");
    assertSame(outfall, find("node/Έξοδος"));
    edit.enter(main, "pressureClass", "10");
    assertEquals(0.2204, main.getDiameter());
    assertEquals(1838, ((SurgeDevice) edit.addDevice(main, "AirValve")).getChainage());
    edit.discard(outfall);
    assertFalse(copy.getLinks().contains(link));
    assertTrue(EcoreUtil.equals(model.design(), copy));
  }

  @Test
  void refusedTextChangesNothing() {
    assertTrue(
        answering("OK", () -> edit.enter(station, "id", "PS4")).contains("has that id already"));
    assertFalse(editor.isDirty());
  }

  @Test
  void aStationShowsWhatIsJoinedToIt() {
    edit.addVessel(station);
    edit.addDevice(main, "ReliefValve");
    assertEquals(
        List.of(
            List.of("Paralia"),
            List.of("AV1"),
            List.of("PS3-Avlida"),
            List.of("R1"),
            List.of("Avlida")),
        List.of(
            ids(parts.feeders(station)),
            ids(parts.vessels(station)),
            ids(parts.mains(station)),
            ids(parts.devicesOn(station)),
            ids(parts.destinations(station))));
    assertTrue(parts.mainLabel(main).contains("Length: 3676 m"));
    assertTrue(parts.dutyLabel(station).startsWith("1 duty\nDesign flow: 34.66 L/s"));
    assertTrue(parts.wellLabel(station).startsWith("Wet well of PS3\nSuction level: "));
  }

  @Test
  void placesStartNorthUpAndLeaveTheModelAlone() {
    EObject unplaced = edit.addNode(copy, "Junction");
    Design before = EcoreUtil.copy(copy);
    Map<EObject, Point> places = completed(new HashMap<>());
    var south = (Node) find("node/PS5");
    assertTrue(south.getY() < station.getY() && places.get(south).y > places.get(station).y);
    assertNotNull(places.get(unplaced));
    assertTrue(EcoreUtil.equals(before, copy));
  }

  @Test
  void aNewVesselLandsByItsStationWhereverThatHasBeenMoved() {
    Map<EObject, Point> places = completed(new HashMap<>());
    places.put(station, new Point(5000, 5000));
    EObject first = edit.addVessel(station);
    EObject second = edit.addVessel(station);
    completed(places);
    assertEquals(new Point(5000, 5000), places.get(station));
    assertNotEquals(places.get(first), places.get(second));
    for (EObject vessel : List.of(first, second)) {
      assertEquals(60, Math.hypot(places.get(vessel).x - 5000, places.get(vessel).y - 5000), 2);
    }
  }
}
