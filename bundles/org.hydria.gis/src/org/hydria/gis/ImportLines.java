package org.hydria.gis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.ModelReader;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.gis.files.Crs;
import org.hydria.gis.files.Sketch;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Makes a connected network of the lines of a DXF, a shapefile or GeoJSON. */
@Component(service = {Calculation.class, ModelReader.class})
public final class ImportLines implements Calculation, ModelReader {
  private static final Parameter FILE =
      Parameter.elements("file", Parameter.Kind.FILE, "Drawing", "A DXF, a shapefile or GeoJSON.");
  private static final Parameter LAYERS =
      Parameter.text(
          "layers",
          Message.of("Layers"),
          Message.of("Their names, separated by commas. By default all."));
  private static final Parameter TOLERANCE =
      Parameter.number(
          "tolerance",
          Unit.METRE,
          Message.of("Snapping tolerance"),
          Message.of("Ends this close to another end or line are joined to it. By default 0.1 m."));
  private static final Parameter SYSTEM =
      Parameter.text(
          "crs",
          Message.of("Coordinate system"),
          Message.of(
              "Such as EPSG:2100 or EPSG:4326, or a plain drawing's unit, such as m. By default what the file states."));
  private static final Parameter LEVELS =
      Parameter.elements(
          "levels",
          Parameter.Kind.FILE,
          "Ground levels",
          "Survey points or an ASCII grid. By default the lines' own Z values.");
  private static final double USUAL_TOLERANCE = 0.1;

  @Override
  public String id() {
    return "import-lines";
  }

  @Override
  public Message title() {
    return Message.of("Network from a Drawing");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Joins the lines of a DXF, a shapefile or GeoJSON into pipes, and lists the near misses.");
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
    return List.of(FILE, LAYERS, TOLERANCE, SYSTEM, LEVELS, ImportLevels.SPACING);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    return arguments
        .file(
            FILE, file -> propose(file, analysis.asEntered(), arguments, analysis.contributions()))
        .orElseThrow(() -> new UsageException(Message.of("Name the file to import")));
  }

  @Override
  public boolean claims(Path path) {
    return Sketch.EXTENSIONS.contains(Formats.extension(path)) && !Files.isDirectory(path);
  }

  @Override
  public boolean recognises(String beginning) {
    return beginning.contains("\"FeatureCollection\"");
  }

  @Override
  public Reading read(Path path) throws InputException {
    return read(path, Contributions.installed());
  }

  @Override
  public Reading read(Path path, Contributions contributions) throws InputException {
    Design design = Designs.fresh(String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""));
    try {
      Outcome outcome = propose(path, design, Arguments.NONE, contributions);
      outcome.edit().orElseThrow().accept(design);
      return new Reading(design, outcome.findings());
    } catch (UsageException e) {
      throw new InputException(path, e.words());
    }
  }

  private static Outcome propose(
      Path file, Design design, Arguments arguments, Contributions contributions)
      throws InputException {
    Sketch sketch =
        Sketch.read(file)
            .onLayers(
                arguments.text(LAYERS).stream()
                    .flatMap(text -> Stream.of(text.split(",")))
                    .map(String::strip)
                    .toList())
            .placed(arguments.text(SYSTEM), Crs.of(design));
    var network =
        new LineNetwork(
            sketch, arguments.number(TOLERANCE).orElse(USUAL_TOLERANCE), design, contributions);
    List<Finding> notes = network.remarks();
    Optional<Terrain> terrain =
        arguments.file(LEVELS, levels -> Terrain.read(levels, sketch.system(), notes));
    double spacing = ImportLevels.spacing(arguments);
    Design trial = Designs.copy(design, Progress.NONE);
    notes.addAll(network.addTo(trial, terrain, spacing));
    notes.addAll(
        ImportLevels.unlevelled(
            trial.getNodes().stream()
                .skip(design.getNodes().size())
                .filter(node -> node instanceof Junction && node.getElevation() == null)
                .toList()));
    Table misses = network.nearMisses();
    misses
        .rows()
        .forEach(
            row ->
                notes.add(
                    Finding.warning(
                        "import.near-miss",
                        null,
                        row.get(1).equals("crossing")
                            ? Message.of(
                                "Pipes {0} and {1} cross, and are not joined",
                                row.get(0), row.get(2))
                            : Message.of(
                                "Node {0} ends {1} from pipe {2}, and is not joined to it",
                                row.get(0),
                                Quantity.of((Double) row.get(3), Unit.METRE),
                                row.get(2)))));
    return Outcome.of(List.of(misses, network.pipes(trial)), notes)
        .offering(
            own -> {
              try {
                network.addTo(own, terrain, spacing);
              } catch (InputException e) {
                throw new UsageException(e.words());
              }
            });
  }
}
