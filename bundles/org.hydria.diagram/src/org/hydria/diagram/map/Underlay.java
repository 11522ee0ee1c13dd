package org.hydria.diagram.map;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.io.Backdrop;
import org.hydria.core.io.InputException;
import org.hydria.core.standards.Standards;
import org.hydria.core.values.Origin;
import org.hydria.model.Background;
import org.hydria.model.Design;
import org.hydria.ui.Texts;
import org.hydria.ui.Theme;
import org.hydria.workspace.Jobs;

/**
 * The map's backgrounds. They are read off the UI thread, and again when their files or the
 * coordinate system change.
 */
public final class Underlay {
  private record Loaded(Optional<Backdrop> backdrop, List<Extent> boxes, String fault) {}

  private final MapCanvas map;
  private final Map<List<String>, Loaded> loaded = new HashMap<>();
  private final Set<List<String>> asked = new HashSet<>();
  private Map<List<String>, Double> wanted = Map.of();

  Underlay(MapCanvas map) {
    this.map = map;
  }

  void update() {
    Design design = map.model().design();
    wanted = new LinkedHashMap<>();
    for (Background each :
        design.getMap() == null
            ? List.<Background>of()
            : design.getMap().getBackgrounds().stream()
                .filter(row -> row.getFile() != null)
                .toList()) {
      try {
        Path file = Origin.resolve(design, each.getFile());
        List<String> key =
            List.of(
                file.toString(),
                Objects.toString(design.getMap().getSystem(), ""),
                Standards.stampOf(file));
        wanted.put(key, each.getOpacity());
        if (asked.add(key)) {
          load(key);
        }
      } catch (IllegalArgumentException e) {
        wanted.put(List.of(each.getFile()), 0.0);
        loaded.put(
            List.of(each.getFile()), new Loaded(Optional.empty(), List.of(), Texts.reason(e)));
      }
    }
    Stream.of(loaded.keySet(), asked).forEach(keys -> keys.retainAll(wanted.keySet()));
  }

  boolean isEmpty() {
    return loaded.isEmpty();
  }

  /** Why a background can't be shown, if one can't. */
  String fault() {
    return loaded.values().stream()
        .map(Loaded::fault)
        .filter(fault -> !fault.isEmpty())
        .findFirst()
        .orElse("");
  }

  Extent extent() {
    return loaded.values().stream()
        .flatMap(each -> each.boxes.stream())
        .reduce(Extent.EMPTY, Extent::join);
  }

  /** The corner of a background's line that is nearest to a place, within a distance. */
  public Optional<double[]> cornerNear(double x, double y, double reach) {
    var near = new Extent(x - reach, y - reach, x + reach, y + reach);
    return loaded.values().stream()
        .flatMap(each -> lines(each, near))
        .flatMap(
            line ->
                IntStream.range(0, line.length / 2)
                    .mapToObj(i -> new double[] {line[2 * i], line[2 * i + 1]}))
        .filter(at -> Math.hypot(at[0] - x, at[1] - y) <= reach)
        .min(Comparator.comparingDouble(at -> Math.hypot(at[0] - x, at[1] - y)));
  }

  void paint(Raster raster) {
    int ink = Raster.rgb(Theme.QUIET);
    wanted.forEach(
        (key, opacity) ->
            Optional.ofNullable(loaded.get(key))
                .ifPresent(
                    each -> {
                      each.backdrop
                          .flatMap(Backdrop::picture)
                          .ifPresent(picture -> raster.picture(picture, opacity));
                      lines(each, map.view().visible(0))
                          .forEach(line -> raster.route(line, ink, 0.8, opacity));
                    }));
  }

  private static Stream<double[]> lines(Loaded each, Extent box) {
    List<double[]> lines = each.backdrop.map(Backdrop::lines).orElse(List.of());
    return IntStream.range(0, lines.size())
        .filter(i -> box.meets(each.boxes.get(i)))
        .mapToObj(lines::get);
  }

  private void load(List<String> key) {
    Jobs.create(
            Texts.of("Opening {0}", key.get(0)),
            progress -> {
              Loaded read = read(key);
              map.model()
                  .later(
                      () -> {
                        if (!map.isDisposed() && asked.contains(key)) {
                          loaded.put(key, read);
                          if (map.scene().extent().isEmpty()) {
                            map.fit();
                          }
                          map.repaint();
                        }
                      });
            })
        .schedule();
  }

  private static Loaded read(List<String> key) {
    try {
      Backdrop backdrop = Backdrop.of(Path.of(key.get(0)), key.get(1), Contributions.installed());
      return new Loaded(
          Optional.of(backdrop),
          Stream.concat(
                  backdrop.lines().stream().map(Extent::of),
                  backdrop.picture().stream()
                      .map(
                          picture -> {
                            double[] place = picture.placement();
                            return Extent.of(
                                place[4],
                                place[5],
                                place[4] + place[0] * picture.width() + place[2] * picture.height(),
                                place[5]
                                    + place[1] * picture.width()
                                    + place[3] * picture.height());
                          }))
              .toList(),
          "");
    } catch (InputException e) {
      return new Loaded(Optional.empty(), List.of(), Texts.reason(e));
    }
  }
}
