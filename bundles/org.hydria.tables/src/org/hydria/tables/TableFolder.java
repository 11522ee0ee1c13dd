package org.hydria.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydria.core.io.InputException;
import org.hydria.core.io.ModelReader;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import org.hydria.core.values.Values;
import org.osgi.service.component.annotations.Component;

/**
 * Reads a folder that holds {@code nodes.csv}, {@code pipes.csv} and perhaps {@code profile.csv}.
 */
@Component
public final class TableFolder implements ModelReader {
  @Override
  public boolean claims(Path path) {
    return Files.isDirectory(path);
  }

  @Override
  public boolean isModel(Path path) {
    try {
      return claims(path) && find(path, "pipes.csv").isPresent();
    } catch (InputException e) {
      return false;
    }
  }

  @Override
  public Reading read(Path folder) throws InputException {
    var reading = new TableReading();
    reading.readNodes(required(folder, "nodes.csv"));
    reading.readPipes(required(folder, "pipes.csv"));
    Optional<Path> profile = find(folder, "profile.csv");
    if (profile.isPresent()) {
      reading.readProfile(profile.get());
    }
    return reading.finish(
        Values.printable(String.valueOf(folder.toAbsolutePath().normalize().getFileName())));
  }

  private static Path required(Path folder, String name) throws InputException {
    return find(folder, name)
        .orElseThrow(
            () ->
                new InputException(
                    folder,
                    Message.of(
                        "a folder of tables needs nodes.csv and pipes.csv, and this one has no {0}",
                        name)));
  }

  private static Optional<Path> find(Path folder, String name) throws InputException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().equalsIgnoreCase(name))
          .sorted()
          .findFirst();
    } catch (IOException e) {
      throw new InputException(folder, InputException.describe(e));
    }
  }
}
