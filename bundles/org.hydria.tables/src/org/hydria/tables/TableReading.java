package org.hydria.tables;

import static org.hydria.model.HydriaPackage.Literals.BARREL__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.BARREL__MATERIAL;
import static org.hydria.model.HydriaPackage.Literals.BARREL__NOMINAL_SIZE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRESSURE_CLASS;
import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;
import static org.hydria.model.HydriaPackage.Literals.OPTIONS__FRICTION_LAW;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.calculation.Product;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Elements;
import org.hydria.core.edit.PluginValues;
import org.hydria.core.io.CsvSheet;
import org.hydria.core.io.InputException;
import org.hydria.core.io.TableImporter;
import org.hydria.core.standards.Standards;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Twins;
import org.hydria.core.values.Values;
import org.hydria.model.Barrel;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Frontage;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.units.Unit;

/**
 * Reads tables into a design: first every element is found or made, and then the cells are entered.
 */
final class TableReading {
  /** Keeps the cells that the model has no place for. */
  static final PluginValues KEPT = new PluginValues("org.hydria.tables");

  /** These choose from a catalogue. What they bring with them gives way to the row's own values. */
  private static final List<String> OF_CATALOGUE =
      List.of("material", "nominalSize", "pressureClass");

  private final Design design;
  private final Contributions contributions;
  private final ElementIndex index;
  private final boolean fresh;
  private final List<Finding> notes = new ArrayList<>();
  private final Map<CsvSheet.Row, EObject> subjects = new HashMap<>();

  TableReading(Design design, Contributions contributions) {
    this.design = design;
    this.contributions = contributions;
    index = new ElementIndex(design);
    fresh = design.getNodes().isEmpty();
  }

  List<Finding> read(List<TableImporter.Mapping> mappings) throws InputException {
    List<MappedSheet> tables = new ArrayList<>();
    for (TableImporter.Mapping mapping : mappings) {
      tables.add(new MappedSheet(mapping, notes));
    }
    tables.sort(Comparator.comparingInt(table -> Shelf.ALL.indexOf(table.shelf)));
    var twins = new Twins(Designs.copy(design, Progress.NONE));
    for (MappedSheet table : tables) {
      place(table, twins);
    }
    for (MappedSheet table : tables) {
      List<EStructuralFeature> features = filled(table);
      for (CsvSheet.Row row : table.sheet.rows()) {
        fill(subjects.get(row), table, row, features);
      }
      keepUnused(table);
    }
    subjects.values().stream()
        .filter(ProfilePoint.class::isInstance)
        .map(point -> (Pipe) point.eContainer())
        .distinct()
        .forEach(
            pipe ->
                ECollections.sort(
                    pipe.getProfile(),
                    Comparator.comparingDouble(point -> Pipes.orNaN(point.getChainage()))));
    return notes;
  }

  private void place(MappedSheet table, Twins twins) throws InputException {
    Set<EObject> met = new HashSet<>();
    for (CsvSheet.Row row : table.sheet.rows()) {
      if (table.shelf.hasIds()) {
        Element element = element(table, row, twins);
        if (!met.add(element)) {
          throw row.fault(
              table.column("id"),
              Message.of("the id “{0}” is on an earlier row too", element.getId()));
        }
        subjects.put(row, element);
      } else if (table.shelf.holder().isPresent()) {
        EObject owner = owner(table, row);
        EReference list = table.shelf.home().orElseThrow();
        if (met.add(owner)) {
          owner.eUnset(list);
        }
        subjects.put(row, EcoreUtil.create(table.shelf.type()));
        Elements.attach(owner, list, subjects.get(row));
      } else if (met.add(design)) {
        subjects.put(row, table.shelf.home().map(this::part).orElse(design));
      } else {
        throw row.fault(Message.of("this table takes one row"));
      }
    }
  }

  private EObject part(EReference home) {
    return design.eGet(home) instanceof EObject known
        ? known
        : Elements.add(design, home.getEReferenceType());
  }

  private Element element(MappedSheet table, CsvSheet.Row row, Twins twins) throws InputException {
    String id =
        table.has("id")
            ? table.text(row, "id")
            : table.text(row, "from") + "-" + table.text(row, "to");
    String kind = table.text(row, "class");
    List<EClass> classes = table.shelf.classes();
    Optional<EClass> type =
        kind.isEmpty() ? Optional.of(classes.get(0)) : Vocabulary.choose(kind, classes);
    var reference = new ElementRef(ElementRef.kindOf(table.shelf.type()), id);
    Optional<EObject> known = index.find(reference);
    if (id.isEmpty()) {
      throw row.fault(table.column("id"), Message.of("the id is empty"));
    } else if (type.isEmpty()) {
      throw row.fault(
          table.column("class"),
          Message.of(
              "the kind “{0}” is none of {1}",
              kind, classes.stream().map(Features::noun).collect(Collectors.joining(", "))));
    } else if (known.isPresent()
        && (kind.isEmpty() || known.get().eClass() == type.get() || fresh)) {
      return (Element) known.get();
    } else if (known.isPresent()) {
      throw row.fault(
          table.column("class"),
          Message.of("{0} can't become another kind of element", Features.named(known.get())));
    } else if (twins.of(reference).isPresent()) {
      throw unknown(row, table.column("id"), reference, twins);
    }
    return Elements.addAs(design, index, (Element) EcoreUtil.create(type.get()), id);
  }

  private EObject owner(MappedSheet table, CsvSheet.Row row) throws InputException {
    EClass holder = table.shelf.holder().orElseThrow();
    EClass any = Features.concreteKinds(holder).get(0);
    if (!table.shelf.hasOwners()) {
      return part(ElementRef.homeOf(any).orElseThrow());
    }
    var reference = new ElementRef(ElementRef.kindOf(any), table.text(row, Shelf.OWNER));
    return index
        .find(reference)
        .filter(holder::isInstance)
        .orElseThrow(
            () ->
                row.fault(
                    table.column(Shelf.OWNER),
                    Message.of(
                        "there is no {0} “{1}”{2}",
                        Features.term(holder), reference.id(), new Twins(design).hint(reference))));
  }

  private static InputException unknown(
      CsvSheet.Row row, String column, ElementRef reference, Twins twins) {
    return row.fault(
        column,
        Message.of(
            "there is no {0} “{1}”{2}",
            Message.of(reference.kind()), reference.id(), twins.hint(reference)));
  }

  /** Words come before numbers, since a valve's kind settles the unit of its setting. */
  private List<EStructuralFeature> filled(MappedSheet table) {
    // A column “zone” in a design with no zones is somebody's own note.
    table.shelf.features().stream()
        .filter(
            feature ->
                feature instanceof EReference reference
                    && !HydriaPackage.Literals.NODE.isSuperTypeOf(reference.getEReferenceType())
                    && ElementRef.homeOf(reference.getEReferenceType())
                        .filter(home -> !design.eIsSet(home))
                        .isPresent())
        .forEach(feature -> table.drop(feature.getName()));
    if (fresh
        && table.shelf.type() == HydriaPackage.Literals.LINK
        && !table.has("roughness")
        && !design.getOptions().eIsSet(OPTIONS__FRICTION_LAW)
        && !subjects.containsValue(design.getOptions())
        && (table.has("hazenWilliams") || table.has("manning"))) {
      design
          .getOptions()
          .setFrictionLaw(table.has("hazenWilliams") ? "hazen-williams" : "chezy-manning");
    }
    return table.shelf.features().stream()
        .filter(feature -> feature != ELEMENT__ID && table.has(feature.getName()))
        .sorted(Comparator.comparing(MappedSheet::isNumber))
        .toList();
  }

  private void fill(
      EObject object, MappedSheet table, CsvSheet.Row row, List<EStructuralFeature> features)
      throws InputException {
    Map<EStructuralFeature, Object> entered = new LinkedHashMap<>();
    Function<Barrel, List<Object>> choice =
        barrel ->
            OF_CATALOGUE.stream()
                .<Object>map(
                    name ->
                        String.valueOf(barrel.eGet(barrel.eClass().getEStructuralFeature(name))))
                .toList();
    List<Object> chosen = object instanceof Barrel barrel ? choice.apply(barrel) : List.of();
    for (EStructuralFeature any : features) {
      String text = table.text(row, any.getName());
      EStructuralFeature own = object.eClass().getEStructuralFeature(any.getName());
      if (!text.isEmpty() && own != null) {
        entered.put(own, value(object, own, table, row));
        object.eSet(own, entered.get(own));
      } else if (!text.matches("[0.,]*") && object instanceof Element element) {
        KEPT.put(element, table.column(any.getName()), text);
        notes.add(
            Finding.warning(
                "file.unused",
                element,
                InputException.located(
                    table.sheet.path(),
                    0,
                    Message.of(
                        "{0} has no use for its {1}, {2}",
                        Features.named(element), table.column(any.getName()), text))));
      }
    }
    if (object instanceof Barrel barrel
        && !entered.containsKey(BARREL__DIAMETER)
        && !choice.apply(barrel).equals(chosen)
        && (barrel instanceof Pipe || !fresh)) {
      Product.follow(
          barrel,
          choice.apply(barrel).get(0).equals(chosen.get(0))
              ? BARREL__NOMINAL_SIZE
              : BARREL__MATERIAL,
          Standards.of(design).over(contributions));
      entered.forEach(object::eSet);
    }
    if (object instanceof Pipe pipe) {
      setFrontage(pipe, table, row);
    }
  }

  private Object value(
      EObject object, EStructuralFeature feature, MappedSheet table, CsvSheet.Row row)
      throws InputException {
    String name = feature.getName();
    String text = table.text(row, name);
    Unit unit = Features.unit(object, feature).orElse(Unit.NONE);
    if (feature == BARREL__NOMINAL_SIZE || feature == BARREL__PRESSURE_CLASS) {
      text = text.replaceFirst("(?iu)^(DN|PN|Φ|Ø) ?", "");
    }
    if (MappedSheet.isNumber(feature)
        && unit != Unit.SECOND
        && text.equals(table.text(row, name))) {
      return Objects.requireNonNull(table.number(row, name, unit));
    } else if (feature instanceof EReference reference
        && reference.getEType() != HydriaPackage.Literals.ELEMENT) {
      EClass type = reference.getEReferenceType();
      if (!fresh && index.find(type, text).isEmpty()) {
        throw unknown(
            row,
            table.column(name),
            new ElementRef(ElementRef.kindOf(type), text),
            new Twins(design));
      }
      EObject target = index.findOrMissing(type, text);
      if (type.isInstance(target)) {
        return target;
      }
    }
    try {
      return Objects.requireNonNull(Values.parse(object, feature, inEnglish(text, feature)));
    } catch (IllegalArgumentException e) {
      throw row.fault(
          table.column(name), Message.of("column {0}: {1}", table.column(name), e.getMessage()));
    }
  }

  private static String inEnglish(String text, EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum choices) {
      return Vocabulary.choose(text, choices.getELiterals()).map(Features::label).orElse(text);
    }
    return Stream.of("true", "false")
        .filter(
            word ->
                feature.getEType() == EcorePackage.Literals.EBOOLEAN
                    && Vocabulary.names(word, Message.of(word)).contains(Vocabulary.fold(text)))
        .findFirst()
        .orElse(text);
  }

  private static void setFrontage(Pipe pipe, MappedSheet table, CsvSheet.Row row)
      throws InputException {
    Double whole = table.number(row, "theta", Unit.NONE);
    Double start = table.number(row, "theta_from", Unit.NONE);
    Double end = table.number(row, "theta_to", Unit.NONE);
    if (whole != null || start != null) {
      Frontage frontage = HydriaFactory.eINSTANCE.createFrontage();
      frontage.setTheta(start != null ? start : whole);
      frontage.setEndTheta(frontage.getTheta().equals(end) ? null : end);
      pipe.getFrontages().removeIf(old -> old.getUse() == null);
      pipe.getFrontages().add(frontage);
    } else if (end != null) {
      throw row.fault(Message.of("theta_to needs a theta_from"));
    }
  }

  private void keepUnused(MappedSheet table) {
    List<String> unused = table.sheet.unusedColumns();
    for (CsvSheet.Row row : table.sheet.rows()) {
      if (subjects.get(row) instanceof Element element) {
        unused.stream()
            .filter(column -> !row.cell(column).isEmpty())
            .forEach(column -> KEPT.put(element, column, row.cell(column)));
      }
    }
    notes.addAll(
        table.sheet.unusedNote(
            table.shelf.hasIds() ? "They are kept with each element" : "They are left out"));
  }
}
