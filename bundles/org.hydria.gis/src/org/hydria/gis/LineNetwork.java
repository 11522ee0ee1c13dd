package org.hydria.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Elements;
import org.hydria.core.edit.Layout;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Limits;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.Lookalikes;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.gis.files.Crs;
import org.hydria.gis.files.Shape;
import org.hydria.gis.files.Sketch;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.locationtech.jts.geom.Coordinate;

/** The nodes and pipes that the lines of a drawing add to one design. */
final class LineNetwork {
  private final Sketch sketch;
  private final Snapping snapping;
  private final double tolerance;
  private final Map<Object, String> ids = new IdentityHashMap<>();
  private final Map<String, Integer> counters = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<TableImporter.Mapping> tables;
  private final Contributions contributions;

  LineNetwork(Sketch sketch, double tolerance, Design design, Contributions contributions)
      throws InputException {
    this.sketch = sketch;
    this.tolerance = tolerance;
    this.contributions = contributions;
    List<Shape> shapes =
        sketch.shapes().stream()
            .filter(shape -> !shape.scenery())
            .map(LineNetwork::withoutFlatZero)
            .toList();
    List<Shape> lines = shapes.stream().filter(shape -> shape.size() > 1).toList();
    List<Shape> points =
        shapes.stream()
            .filter(shape -> shape.size() == 1 && !shape.attributes().isEmpty())
            .toList();
    Limits.requireLinks(sketch.file(), 0, lines.size());
    if (lines.isEmpty()) {
      throw new InputException(sketch.file(), Message.of("it has no lines"));
    }
    snapping = new Snapping(tolerance);
    design.getNodes().stream()
        .filter(Layout::isPlaced)
        .forEach(
            node ->
                snapping.anchor(
                    new Coordinate(node.getX(), node.getY(), Pipes.orNaN(node.getElevation())),
                    Optional.of(node)));
    points.forEach(point -> snapping.anchor(point.at(0), Optional.of(point)));
    snapping.join(lines);
    design.eContents().stream()
        .map(ElementRef::of)
        .forEach(known -> taken.add(known.kind() + Lookalikes.fold(known.id())));
    TableImporter importer = contributions.all(TableImporter.class).get(0);
    var nodes = new Attributes(sketch.file(), points, "nodes", importer);
    var links = new Attributes(sketch.file(), lines, "links", importer);
    Stream.of(true, false).forEach(named -> name(nodes, links, named));
    for (Snapping.Joint joint : snapping.joints()) {
      if (joint.origin.filter(Node.class::isInstance).isEmpty()) {
        nodes.add(ids.get(joint), joint.origin.map(Shape.class::cast));
      }
    }
    snapping.pieces().forEach(piece -> links.add(ids.get(piece), Optional.of(piece.shape())));
    tables = List.of(nodes.table(), links.table());
  }

  /** CAD gives every point a z, and a line that is drawn in plan has zeros. */
  private static Shape withoutFlatZero(Shape shape) {
    return shape.coordinates().allMatch(at -> at.getZ() == 0)
        ? shape.moved(at -> new Coordinate(at.x, at.y))
        : shape;
  }

  /** Those with names of their own go first, so that no number takes one. */
  private void name(Attributes nodes, Attributes links, boolean named) {
    for (Snapping.Joint joint : snapping.joints()) {
      String own =
          joint
              .origin
              .map(
                  origin -> origin instanceof Node node ? node.getId() : nodes.idOf((Shape) origin))
              .orElse("");
      if (own.isEmpty() != named) {
        ids.put(
            joint,
            joint.origin.filter(Node.class::isInstance).isPresent()
                ? own
                : freeId(ElementRef.NODE, own, "J"));
      }
    }
    snapping.pieces().stream()
        .filter(piece -> links.idOf(piece.shape()).isEmpty() != named)
        .forEach(piece -> ids.put(piece, freeId(ElementRef.LINK, links.idOf(piece.shape()), "P")));
  }

  private String freeId(String kind, String wanted, String prefix) {
    String stem = wanted.isEmpty() ? prefix : wanted + "_";
    String id = wanted;
    while (id.isEmpty() || !taken.add(kind + Lookalikes.fold(id))) {
      id = stem + (counters.merge(kind + stem, 1, Integer::sum) + (wanted.isEmpty() ? 0 : 1));
    }
    return id;
  }

  /** Adds the network to the design that it was made for, or to a copy of it. */
  List<Finding> addTo(Design design, Optional<Terrain> terrain, double spacing)
      throws InputException {
    design.setToScale(design.isToScale() || design.getNodes().isEmpty());
    sketch
        .system()
        .filter(system -> Crs.of(design).isEmpty())
        .ifPresent(
            system -> {
              design.setMap(
                  Objects.requireNonNullElseGet(
                      design.getMap(), HydriaFactory.eINSTANCE::createMapSettings));
              design.getMap().setSystem(system.name());
            });
    List<Finding> notes =
        contributions.all(TableImporter.class).get(0).apply(tables, design, contributions);
    var index = new ElementIndex(design);
    Function<Snapping.Joint, Node> nodeOf =
        joint -> (Node) index.find(HydriaPackage.Literals.NODE, ids.get(joint)).orElseThrow();
    for (Snapping.Joint joint : snapping.joints()) {
      Node node = nodeOf.apply(joint);
      double level = terrain.map(ground -> ground.levelAt(joint.place)).orElse(joint.place.getZ());
      node.setX(Layout.isPlaced(node) ? node.getX() : Levelling.tidy(joint.place.x));
      node.setY(Layout.isPlaced(node) ? node.getY() : Levelling.tidy(joint.place.y));
      if (node.getElevation() == null && Double.isFinite(level)) {
        node.setElevation(Levelling.tidy(level));
      }
    }
    var levelling = new Levelling(sketch.system());
    for (Snapping.Piece piece : snapping.pieces()) {
      var link = (Link) index.find(HydriaPackage.Literals.LINK, ids.get(piece)).orElseThrow();
      link.setFrom(nodeOf.apply(piece.from()));
      link.setTo(nodeOf.apply(piece.to()));
      piece
          .route()
          .subList(1, piece.route().size() - 1)
          .forEach(
              bend ->
                  link.getVertices()
                      .add(Elements.vertex(Levelling.tidy(bend.x), Levelling.tidy(bend.y))));
      if (link.getTag() == null && !piece.shape().layer().isEmpty()) {
        link.setTag(piece.shape().layer());
      }
      if (link instanceof Pipe pipe) {
        List<Coordinate> route =
            terrain
                .map(ground -> Levelling.draped(piece.route(), ground, spacing))
                .orElse(piece.route());
        levelling.measure(pipe, route);
        levelling.profile(pipe, route);
      }
    }
    return notes;
  }

  Table nearMisses() {
    return NearMisses.of(snapping, tolerance, ids);
  }

  /** The new pipes of a design that the network has been added to. */
  Table pipes(Design design) {
    Table table =
        Table.of(
            "pipes",
            "New pipes",
            Column.text("id", "Id"),
            Column.text("from", "From"),
            Column.text("to", "To"),
            Column.number("length_m", "Length", Unit.METRE),
            Column.text("layer", "Layer"));
    var index = new ElementIndex(design);
    snapping
        .pieces()
        .forEach(
            piece ->
                table.add(
                    ids.get(piece),
                    ids.get(piece.from()),
                    ids.get(piece.to()),
                    Works.length(
                        (Link)
                            index.find(HydriaPackage.Literals.LINK, ids.get(piece)).orElseThrow()),
                    piece.shape().layer()));
    return table;
  }

  List<Finding> remarks() {
    List<Finding> remarks = new ArrayList<>(sketch.notes());
    if (!snapping.dropped().isEmpty()) {
      remarks.add(
          Sketch.note(
              sketch.file(),
              "import.dropped",
              "lines that repeat others or are shorter than the tolerance are left out. Their places in the file: {0}",
              Message.list(
                  snapping.dropped().stream().map(line -> String.valueOf(line.place())).toList())));
    }
    Set<Snapping.Joint> met = new HashSet<>();
    int parts = 0;
    for (Snapping.Joint start : snapping.joints()) {
      parts += met.contains(start) ? 0 : 1;
      for (Deque<Snapping.Joint> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
        open.pop().pieces.stream()
            .flatMap(piece -> Stream.of(piece.from(), piece.to()))
            .filter(met::add)
            .forEach(open::push);
      }
    }
    if (parts > 1) {
      remarks.add(
          Sketch.note(
              sketch.file(), "import.parts", "the lines make {0} separate networks", parts));
    }
    return remarks;
  }
}
