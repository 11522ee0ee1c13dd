package org.hydria.epanet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.ModelReader;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Period;
import org.hydria.model.Design;
import org.osgi.service.component.annotations.Component;

/** Offers {@code .inp} files for reading and writing. */
@Component
public final class InpFormat implements ModelReader, ModelWriter {
  private static final Pattern SECTION =
      Pattern.compile("(?im)^\\s*\\[(TITLE|JUNCTIONS|RESERVOIRS|TANKS|PIPES|OPTIONS)]");
  private static final Parameter UNITS =
      Parameter.text(
          "units",
          Message.of("Flow units"),
          Message.of(
              "For .inp: LPS, LPM, MLD, CMH, CMD, CMS, CFS, GPM, MGD, IMGD or AFD. By default those it was read in, or else LPS."),
          Stream.of(FlowUnit.values()).map(FlowUnit::name).toArray(String[]::new));

  @Override
  public boolean claims(Path path) {
    return Formats.extension(path).equals(extension()) && !Files.isDirectory(path);
  }

  @Override
  public boolean recognises(String beginning) {
    return SECTION.matcher(beginning).find();
  }

  @Override
  public Reading read(Path path) throws InputException {
    return InpReader.read(InpFile.read(path));
  }

  @Override
  public String extension() {
    return "inp";
  }

  @Override
  public Message title() {
    return Message.of("EPANET input file");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(UNITS, Parameter.SCENARIO);
  }

  @Override
  public boolean wantsLayout() {
    return true;
  }

  @Override
  public List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out)
      throws IOException {
    LoadCase loadCase = arguments.loadCase(analysis.network());
    Optional<FlowUnit> asked =
        arguments
            .text(UNITS)
            .map(
                name ->
                    FlowUnit.named(name)
                        .orElseThrow(
                            () ->
                                new UsageException(
                                    Message.of("“{0}” is not one of EPANET's flow units", name))));
    List<Finding> notes = new ArrayList<>(Hydraulics.obstacles(loadCase));
    if (notes.isEmpty() && loadCase.isPeriod()) {
      notes.addAll(Period.obstacles(loadCase.design()));
    }
    if (Works.areIn(analysis.design()) && loadCase.design().getNodes().isEmpty()) {
      notes.add(
          Finding.error(
              "export.nothing",
              null,
              Message.of(
                  "EPANET has no settlements, sewers or stations, and the design has nothing else")));
    }
    if (notes.isEmpty()) {
      if (!Works.outsideNetwork(analysis.design()).isEmpty()) {
        notes.add(
            Finding.warning(
                "export.equivalent",
                null,
                Message.of(
                    "EPANET has no settlements, sewers or stations, so these are left out: {0}",
                    Message.list(
                        Works.outsideNetwork(analysis.design()).stream()
                            .map(part -> ElementRef.of(part).id())
                            .toList()))));
      }
      InpUnits units = Kept.unitsFor(loadCase.design(), asked);
      Design plain = Equivalents.of(loadCase, units, notes);
      out.write(InpWriter.write(plain, units, notes).getBytes(StandardCharsets.UTF_8));
    }
    return notes;
  }

  @Override
  public boolean isModel(Path path) {
    return claims(path);
  }
}
