package org.hydria.core.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.check.Finding;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.ModelReader;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Origin;
import org.hydria.model.Design;
import org.osgi.service.component.annotations.Component;

/** Offers {@code .hydria} files beside the contributed formats. */
@Component
public final class NativeFormat implements ModelReader, ModelWriter {
  @Override
  public boolean claims(Path path) {
    return Formats.extension(path).equals(extension()) && !Files.isDirectory(path);
  }

  @Override
  public boolean recognises(String beginning) {
    return beginning.contains("\"urn:hydria:model:");
  }

  @Override
  public Reading read(Path path) throws InputException {
    return new Reading(DesignFiles.load(path), List.of());
  }

  @Override
  public String extension() {
    return DesignFiles.EXTENSION;
  }

  @Override
  public Message title() {
    return Message.of("Hydria model");
  }

  @Override
  public boolean wantsLayout() {
    return true;
  }

  @Override
  public List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out)
      throws IOException {
    out.write(DesignFiles.bytes(Designs.copy(analysis.asEntered(), analysis.progress())));
    return List.of();
  }

  @Override
  public List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out, Path target)
      throws IOException {
    Design copy = Designs.copy(analysis.asEntered(), analysis.progress());
    Origin.move(copy, target);
    out.write(DesignFiles.bytes(copy));
    return List.of();
  }

  @Override
  public boolean isModel(Path path) {
    return claims(path);
  }
}
