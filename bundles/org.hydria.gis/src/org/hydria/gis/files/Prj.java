package org.hydria.gis.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.TextFile;
import org.hydria.model.units.Unit;

/** Reads the well-known text of a .prj file. */
public final class Prj {
  private static final String NUMBER = "\\s*([-+.\\deE]+)\\s*";
  private static final Map<String, String> METHODS =
      Map.of(
          "transverse_mercator",
          "tmerc",
          "gauss_kruger",
          "tmerc",
          "lambert_conformal_conic",
          "lcc",
          "lambert_conformal_conic_2sp",
          "lcc",
          "lambert_azimuthal_equal_area",
          "laea");
  private static final Map<String, String> PARAMETERS =
      new TreeMap<>(
          Map.of(
              "central_meridian",
              "lon_0",
              "longitude_of_center",
              "lon_0",
              "latitude_of_origin",
              "lat_0",
              "latitude_of_center",
              "lat_0",
              "scale_factor",
              "k",
              "false_easting",
              "x_0",
              "false_northing",
              "y_0",
              "standard_parallel_1",
              "lat_1",
              "standard_parallel_2",
              "lat_2"));

  private Prj() {}

  /** Nothing if there is no such file, or it can't be understood; a note then says so. */
  public static Optional<Crs> beside(Path file, List<Finding> notes) throws InputException {
    Optional<Path> prj = Shapefile.sibling(file, "prj");
    if (prj.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Crs.named(nameOf(TextFile.read(prj.get()).text().toLowerCase(Locale.ROOT).strip())));
    } catch (NoSuchElementException | IllegalArgumentException | UsageException e) {
      notes.add(
          Sketch.note(
              prj.get(),
              "file.system",
              "its coordinate system is not understood, so the coordinates are taken as they are"));
      return Optional.empty();
    }
  }

  private static String nameOf(String text) {
    Optional<String> code =
        find(text, "authority\\[\"epsg\",\\s*\"?(\\d{4,5})\"?]\\s*]$")
            .filter(digits -> Crs.definitionOf(Integer.parseInt(digits)).isPresent());
    boolean greek = text.matches("(?s).*(ggrs|greek_geodetic).*");
    if (code.isPresent()) {
      return code.get();
    } else if (text.startsWith("geogcs")) {
      return greek ? "4121" : "4326";
    } else if (text.matches("(?s).*(auxiliary_sphere|pseudo.mercator).*")) {
      return "3857";
    }
    String method =
        find(text, "projection\\[\"([^\"]*)")
            .filter(METHODS::containsKey)
            .map(name -> METHODS.getOrDefault(name, ""))
            .orElseThrow();
    double unit = Double.parseDouble(find(text, "(?s).*unit\\[\"[^\"]*\"," + NUMBER).orElseThrow());
    var definition = new StringBuilder("+proj=" + method);
    PARAMETERS.forEach(
        (name, key) ->
            find(text, "parameter\\[\"" + name + "\"," + NUMBER)
                .map(Double::valueOf)
                .ifPresent(
                    value ->
                        definition.append(
                            " +"
                                + key
                                + "="
                                + Unit.NONE.digits(
                                    name.startsWith("false") ? value * unit : value))));
    if (greek && definition.indexOf("+lon_0=24 +x_0=500000 +y_0=0 +lat_0=0 +k=0.9996") > 0) {
      return "2100";
    }
    return definition
        + " +a="
        + find(text, "spheroid\\[\"[^\"]*\"," + NUMBER).orElseThrow()
        + " +rf="
        + find(text, "spheroid\\[\"[^\"]*\",[^,]*," + NUMBER).orElseThrow()
        + find(text, "towgs84\\[([-+.,\\d]+)]")
            .or(() -> Optional.of("-199.87,74.79,246.62").filter(shift -> greek))
            .map(shift -> " +towgs84=" + shift)
            .orElse("")
        + " +to_meter="
        + unit;
  }

  private static Optional<String> find(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .findFirst()
        .map(found -> found.group(1));
  }
}
