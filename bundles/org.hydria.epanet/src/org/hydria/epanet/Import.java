package org.hydria.epanet;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.edit.Elements;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Curve;
import org.hydria.model.CurveKind;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pattern;

/**
 * What the readers of the sections share while one file is read: the design so far, and its
 * elements by id.
 */
final class Import {
  final InpFile file;
  final Design design = Designs.create();
  InpUnits units = new InpUnits(FlowUnit.GPM, InpUnits.PressureUnit.PSI, 1);

  private final ElementIndex index = new ElementIndex(design);
  private final Set<Curve> usedCurves = new HashSet<>();

  /** Reads one row. */
  interface RowReader {
    void read(InpRow row) throws InputException;
  }

  Import(InpFile file) {
    this.file = file;
  }

  void each(InpSection section, RowReader reader) throws InputException {
    for (InpRow row : file.rows(section)) {
      reader.read(row);
    }
  }

  /** Adds an element under the id in the row's first word, and gives it the row's comment. */
  <T extends Element> T add(T element, InpRow row) throws InputException {
    element.setId(row.word(0, "id"));
    element.setDescription(row.comment());
    if (!index.add(element)) {
      throw row.fault(
          "there is already a {0} with the id “{1}”",
          ElementRef.of(element).kind(), element.getId());
    }
    Elements.attach(design, ElementRef.homeOf(element.eClass()).orElseThrow(), element);
    return element;
  }

  Optional<EObject> find(EClass type, String id) {
    return index.find(type, id);
  }

  /** The element that a word names, which must exist. */
  EObject existing(EClass type, InpRow row, int at) throws InputException {
    String id = row.word(at, Features.noun(type));
    return find(type, id)
        .orElseThrow(() -> row.fault("there is no {0} “{1}”", ElementRef.kindOf(type), id));
  }

  /**
   * The element that a word names, or nothing and a note, for data that the hydraulics can do
   * without.
   */
  Optional<EObject> ifExists(EClass type, InpRow row, int at) throws InputException {
    String id = row.word(at, Features.noun(type));
    Optional<EObject> found = find(type, id);
    if (found.isEmpty()) {
      row.note(
          "file.stray-row",
          "there is no {0} “{1}”, so the row is left out",
          ElementRef.kindOf(type),
          id);
    }
    return found;
  }

  Node node(InpRow row, int at) throws InputException {
    return (Node) index.findOrMissing(HydriaPackage.Literals.NODE, row.word(at, "node"));
  }

  Link link(InpRow row, int at) throws InputException {
    return (Link) index.findOrMissing(HydriaPackage.Literals.LINK, row.word(at, "link"));
  }

  /** Null if the row ends before it. */
  @Nullable
  Pattern pattern(InpRow row, int at) throws InputException {
    return isAbsent(row, at)
        ? null
        : (Pattern) index.findOrMissing(HydriaPackage.Literals.PATTERN, row.word(at, "pattern"));
  }

  /**
   * A curve's use gives it its units, so one that is used in two ways is copied. Null if the row
   * ends before it.
   */
  @Nullable
  Curve curve(InpRow row, int at, CurveKind kind) throws InputException {
    if (isAbsent(row, at)) {
      return null;
    }
    var curve = (Curve) index.findOrMissing(HydriaPackage.Literals.CURVE, row.word(at, "curve"));
    while (usedCurves.contains(curve) && curve.getKind() != kind) {
      Curve copy = EcoreUtil.copy(curve);
      copy.setId(curve.getId() + "_" + Keywords.of(kind, Keywords.CURVES));
      if (index.add(copy)) {
        design.getCurves().add(copy);
      }
      curve = (Curve) index.findOrMissing(HydriaPackage.Literals.CURVE, copy.getId());
    }
    usedCurves.add(curve);
    curve.setKind(kind);
    return curve;
  }

  private static boolean isAbsent(InpRow row, int at) throws InputException {
    return at >= row.size() || row.word(at, "").isEmpty() || row.word(at, "").equals("*");
  }
}
