package org.hydria.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Layout;
import org.hydria.core.review.Difference;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Polyroute;
import org.hydria.gis.files.Crs;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.locationtech.jts.geom.Coordinate;
import org.osgi.service.component.annotations.Component;

/** Gives the nodes and pipes that are on the map their levels, from survey points or a grid. */
@Component
public final class ImportLevels implements Calculation {
  static final Parameter SPACING =
      Parameter.number(
          "spacing",
          Unit.METRE,
          Message.of("Profile spacing"),
          Message.of("How far apart the ground is sampled along pipes. By default 25 m."));
  private static final Parameter FILE =
      Parameter.elements(
          "file",
          Parameter.Kind.FILE,
          "Ground levels",
          "An ASCII grid, a table of x, y and z, or a DXF, shapefile or GeoJSON with levels.");
  private static final Parameter REPLACE =
      Parameter.flag(
          "replace", "Replace", "Also change the elevations and profiles that are given already.");
  private static final double USUAL_SPACING = 25;

  @Override
  public String id() {
    return "import-levels";
  }

  @Override
  public Message title() {
    return Message.of("Ground Levels");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Gives junctions, manholes and pipes their ground levels, from survey points or a grid.");
  }

  @Override
  public Scope scope() {
    return Scope.PROPOSES_EDIT;
  }

  @Override
  public boolean isImport() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(FILE, SPACING, REPLACE);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<Finding> notes = new ArrayList<>();
    Terrain terrain =
        arguments
            .file(FILE, file -> Terrain.read(file, Crs.of(analysis.asEntered()), notes))
            .orElseThrow(() -> new UsageException(Message.of("Name the file to import")));
    Design trial = Designs.copy(analysis.asEntered(), analysis.progress());
    notes.addAll(unlevelled(level(trial, terrain, arguments)));
    return Outcome.of(List.of(Difference.inputs(analysis.asEntered(), trial)), notes)
        .offering(design -> level(design, terrain, arguments));
  }

  static double spacing(Arguments arguments) {
    return arguments.number(SPACING).filter(given -> given > 0).orElse(USUAL_SPACING);
  }

  static List<Finding> unlevelled(List<Node> nodes) {
    return nodes.isEmpty()
        ? List.of()
        : List.of(
            Finding.warning(
                "import.no-level",
                null,
                Message.of(
                    "No level is known at these nodes: {0}",
                    Message.list(nodes.stream().map(node -> ElementRef.of(node).id()).toList()))));
  }

  /**
   * Returns the nodes that the terrain doesn't reach. A tank's elevation is its floor, and is left
   * alone.
   */
  private static List<Node> level(Design design, Terrain terrain, Arguments arguments) {
    boolean replace = arguments.flag(REPLACE);
    List<Node> missed = new ArrayList<>();
    for (Node node : design.getNodes()) {
      if ((node instanceof Junction || node instanceof Manhole)
          && (replace || node.getElevation() == null)) {
        double level =
            Layout.isPlaced(node)
                ? terrain.levelAt(new Coordinate(node.getX(), node.getY()))
                : Double.NaN;
        if (Double.isNaN(level)) {
          missed.add(node);
        } else {
          node.setElevation(Levelling.tidy(level));
        }
      }
    }
    var levelling = new Levelling(Optional.empty());
    for (Pipe pipe : Designs.only(Pipe.class, design.getLinks())) {
      double[] points = Polyroute.of(pipe).points();
      if (Polyroute.of(pipe).length() > 0 && (replace || pipe.getProfile().isEmpty())) {
        levelling.profile(
            pipe,
            Levelling.draped(
                IntStream.range(0, points.length / 2)
                    .mapToObj(i -> new Coordinate(points[2 * i], points[2 * i + 1]))
                    .toList(),
                terrain,
                spacing(arguments)));
      }
    }
    return missed;
  }
}
