package org.hydria.core.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.PluginFailure;
import org.hydria.core.Progress;
import org.hydria.core.Watchdog;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;

/** Chooses the reader or writer for a path. */
public record Formats(Contributions contributions) {
  private static final int SNIFFED_BYTES = 1 << 16;

  /** The path's extension in lower case, without the dot. */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Reads a design by the path's extension, or else by its content. */
  public Reading read(Path path) throws InputException {
    if (!Files.exists(path)) {
      throw new InputException(
          path, InputException.describe(new NoSuchFileException(path.toString())));
    }
    List<ModelReader> readers = contributions.all(ModelReader.class);
    Optional<ModelReader> reader =
        readers.stream().filter(each -> asks(each, () -> each.claims(path))).findFirst();
    if (reader.isEmpty()) {
      String beginning = beginning(path);
      reader =
          readers.stream().filter(each -> asks(each, () -> each.recognises(beginning))).findFirst();
    }
    if (reader.isEmpty()) {
      throw new InputException(
          path,
          Message.of("it is in no format that Hydria reads, by its extension or by its content"));
    }
    try {
      Reading reading = reader.get().read(path, contributions);
      Limits.requireLinks(path, 0, reading.design().getLinks().size());
      return reading;
    } catch (RuntimeException | LinkageError e) {
      String plugin =
          contributions
              .pluginOf(reader.get())
              .orElseThrow(
                  () -> e instanceof RuntimeException own ? own : new IllegalStateException(e));
      throw new InputException(path, new PluginFailure(plugin, Message.of("{0}", e)).words());
    }
  }

  /** The models in a folder and below it, or else the path itself. Hidden folders are left out. */
  public List<Path> modelsIn(Path path) {
    List<Path> models = new ArrayList<>();
    search(path, contributions.all(ModelReader.class), models);
    return models.isEmpty() ? List.of(path) : models;
  }

  private void search(Path path, List<ModelReader> readers, List<Path> models) {
    if (readers.stream().anyMatch(each -> asks(each, () -> each.isModel(path)))) {
      models.add(path);
    } else if (Files.isDirectory(path)) {
      try (Stream<Path> entries = Files.list(path)) {
        entries
            .filter(
                entry ->
                    !entry.getFileName().toString().startsWith(".")
                        && !(Files.isSymbolicLink(entry) && Files.isDirectory(entry)))
            .sorted()
            .forEach(entry -> search(entry, readers, models));
      } catch (IOException e) {
        // Reading it will say why it can't be read.
        models.add(path);
      }
    }
  }

  /** A plug-in's reader that can't say whether a file is its own is taken to say no. */
  private boolean asks(ModelReader reader, BooleanSupplier question) {
    try {
      return contributions
          .pluginOf(reader)
          .map(plugin -> Watchdog.call(plugin, reader, Progress.NONE, question::getAsBoolean))
          .orElseGet(question::getAsBoolean);
    } catch (PluginFailure e) {
      return false;
    }
  }

  /**
   * The writer that the path's extension chooses.
   *
   * @throws UsageException if there is none
   */
  public ModelWriter writerFor(Path path) {
    return choose(
        path,
        contributions.all(ModelWriter.class).stream()
            .sorted(Comparator.comparing(ModelWriter::isReport))
            .toList());
  }

  /** The same among the formats of the report. */
  public ModelWriter reportWriterFor(Path path) {
    return choose(
        path, contributions.all(ModelWriter.class).stream().filter(ModelWriter::isReport).toList());
  }

  private static ModelWriter choose(Path path, List<ModelWriter> writers) {
    return writers.stream()
        .filter(writer -> writer.extension().equals(extension(path)))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    InputException.located(
                        path,
                        0,
                        Message.of(
                            "the extension names no format that Hydria writes. These do: {0}",
                            writers.stream()
                                .map(writer -> "." + writer.extension())
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining(", "))))));
  }

  /**
   * Writes a design, and returns the writer's notes. If one is an error, the file is left as it
   * was.
   */
  public List<Finding> write(Analysis analysis, Path path, Arguments arguments) throws IOException {
    return write(writerFor(path), analysis, path, arguments);
  }

  /** The same by a given writer. */
  public static List<Finding> write(
      ModelWriter writer, Analysis analysis, Path path, Arguments arguments) throws IOException {
    var bytes = new ByteArrayOutputStream();
    List<Finding> notes = writer.write(analysis, arguments, bytes, path);
    if (notes.stream().noneMatch(Finding::isError)) {
      AtomicFiles.write(path, bytes.toByteArray());
    }
    return notes;
  }

  private static String beginning(Path path) throws InputException {
    try (InputStream in = Files.newInputStream(path)) {
      return TextFile.decode(path, in.readNBytes(SNIFFED_BYTES)).text();
    } catch (IOException e) {
      throw new InputException(path, InputException.describe(e));
    }
  }
}
