package org.hydria.epanet;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Reading;
import org.hydria.model.Curve;
import org.hydria.model.CurveKind;
import org.hydria.model.CurvePoint;
import org.hydria.model.Element;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Pattern;

/** Reads the sections in the order in which they depend on each other. */
final class InpReader {
  private final Import in;

  private InpReader(InpFile file) {
    in = new Import(file);
  }

  static Reading read(InpFile file) throws InputException {
    var reader = new InpReader(file);
    reader.readAll();
    return new Reading(reader.in.design, file.notes());
  }

  private void readAll() throws InputException {
    readTitle();
    in.each(InpSection.PATTERNS, this::pattern);
    in.each(InpSection.CURVES, this::curve);
    new OptionReader(in).read();
    new NodeReader(in).read();
    new LinkReader(in).read();
    new OperationReader(in).read();
    in.each(InpSection.TAGS, this::tag);
    Kept.read(in);
    for (Curve curve : in.design.getCurves()) {
      for (CurvePoint point : curve.getPoints()) {
        point.setX(InpUnits.tidy(point.getX() * in.units.x(curve.getKind())));
        point.setY(InpUnits.tidy(point.getY() * in.units.y(curve.getKind())));
      }
    }
  }

  private void readTitle() {
    List<String> lines = in.file.rows(InpSection.TITLE).stream().map(InpRow::text).toList();
    if (!lines.isEmpty()) {
      in.design.setName(lines.get(0));
    }
    if (lines.size() > 1) {
      in.design.setDescription(String.join("\n", lines.subList(1, lines.size())));
    }
  }

  private void pattern(InpRow row) throws InputException {
    var pattern = (Pattern) continued(HydriaPackage.Literals.PATTERN, row);
    for (int i = 1; i < row.size(); i++) {
      pattern.getMultipliers().add(row.number(i, "multiplier", 1));
    }
  }

  /** The points stay in the file's units until the curve's use is known. */
  private void curve(InpRow row) throws InputException {
    var curve = (Curve) continued(HydriaPackage.Literals.CURVE, row);
    if (curve.getPoints().isEmpty()) {
      String label =
          row.size() > 3
              ? row.from(3)
              : Objects.requireNonNullElse(curve.getDescription(), "").replaceFirst("^[^:]*$", "");
      curve.setKind(
          Keywords.CURVES.entrySet().stream()
              .filter(entry -> label.toUpperCase(Locale.ROOT).startsWith(entry.getKey()))
              .map(entry -> entry.getValue())
              .findFirst()
              .orElse(CurveKind.GENERIC));
    }
    CurvePoint point = HydriaFactory.eINSTANCE.createCurvePoint();
    point.setX(row.number(1, "x value", 1));
    point.setY(row.number(2, "y value", 1));
    curve.getPoints().add(point);
  }

  /** The pattern or curve that a row goes on with, or starts. */
  private EObject continued(EClass type, InpRow row) throws InputException {
    Optional<EObject> known = in.find(type, row.word(0, "id"));
    if (known.isPresent()) {
      return known.get();
    }
    Element started = in.add((Element) EcoreUtil.create(type), row);
    if (started.getDescription() == null) {
      started.setDescription(row.commentAbove());
    }
    return started;
  }

  private void tag(InpRow row) throws InputException {
    EAttribute tag =
        row.is(0, "NODE") ? HydriaPackage.Literals.NODE__TAG : HydriaPackage.Literals.LINK__TAG;
    if (row.size() > 2) {
      in.ifExists(tag.getEContainingClass(), row, 1)
          .ifPresent(element -> element.eSet(tag, row.from(2)));
    }
  }
}
