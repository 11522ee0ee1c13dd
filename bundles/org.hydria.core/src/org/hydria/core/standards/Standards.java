package org.hydria.core.standards;

import static org.hydria.model.HydriaPackage.Literals.DESIGN__CRITERIA;
import static org.hydria.model.HydriaPackage.Literals.DESIGN__POLICY;
import static org.hydria.model.HydriaPackage.Literals.DESIGN__PUMPING_RULES;
import static org.hydria.model.HydriaPackage.Literals.DESIGN__REPORT_DETAILS;
import static org.hydria.model.HydriaPackage.Literals.DESIGN__SEWAGE_RULES;
import static org.hydria.model.HydriaPackage.Literals.DESIGN__SIZING_RULES;
import static org.hydria.model.HydriaPackage.Literals.DESIGN__SURGE_RULES;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Catalogue;
import org.hydria.core.calculation.PriceTable;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Origin;
import org.hydria.core.values.Values;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Policy;
import org.hydria.model.ReportDetails;
import org.hydria.model.Weight;

/**
 * What a design is bound by: the standards project that it names, and its own severities and
 * catalogues. A standards project is a model with no network, and may itself follow another.
 */
public final class Standards {
  /** The file that a reference to a folder means. */
  public static final String FILE = "standards.hydria";

  public static final String DEPARTURE = "standards.departure";

  private static final int MOST_KEPT = 64;
  private static final List<EReference> RULES =
      List.of(
          DESIGN__CRITERIA,
          DESIGN__SEWAGE_RULES,
          DESIGN__PUMPING_RULES,
          DESIGN__SURGE_RULES,
          DESIGN__SIZING_RULES);
  private static final Map<List<Object>, Standards> KEPT = new ConcurrentHashMap<>();

  /** The standards that the design names, and then theirs. */
  private final List<Design> chain = new ArrayList<>();

  private final List<Catalogue> catalogues = new ArrayList<>();
  private final List<Finding> faults = new ArrayList<>();
  private final Map<Path, String> stamps = new LinkedHashMap<>();
  private final Map<String, Weight> weights = new HashMap<>();

  private Standards(Design design) {
    follow(design);
  }

  /** Reads what the design refers to, unless that is as it was when last read. */
  public static Standards of(Design design) {
    List<Object> key =
        new ArrayList<>(List.of(Origin.of(design), String.valueOf(design.getStandards())));
    if (design.getPolicy() != null) {
      design
          .getPolicy()
          .eContents()
          .forEach(
              row ->
                  row.eClass()
                      .getEAllAttributes()
                      .forEach(each -> key.add(String.valueOf(row.eGet(each)))));
    }
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.compute(
        key,
        (any, known) -> known != null && areCurrent(known.stamps) ? known : new Standards(design));
  }

  /** New standards, with every set of rules at its defaults. */
  public static Design template(String name) {
    Design design = Designs.create();
    design.setName(name);
    Stream.concat(RULES.stream(), Stream.of(DESIGN__POLICY, DESIGN__REPORT_DETAILS))
        .forEach(home -> design.eSet(home, EcoreUtil.create(home.getEReferenceType())));
    return design;
  }

  /** Whether the design names a standards project. */
  public static boolean areNamedBy(Design design) {
    return design.getStandards() != null && !design.getStandards().isBlank();
  }

  /** Text that changes whenever a file does. */
  public static String stampOf(Path path) {
    File file = path.toFile();
    return file.isDirectory() ? "folder" : file.lastModified() + "/" + file.length();
  }

  /** The files that were read or looked for, with their stamps. */
  public Map<Path, String> sources() {
    return Collections.unmodifiableMap(stamps);
  }

  /**
   * The references that are broken. Nothing is calculated while there is one, since limits would be
   * missing.
   */
  public List<Finding> faults() {
    return Collections.unmodifiableList(faults);
  }

  /**
   * The contributions, with the price lists in place of the installed catalogues of their
   * materials.
   */
  public Contributions over(Contributions installed) {
    return catalogues.isEmpty() ? installed : new WithCatalogues(installed, catalogues);
  }

  /**
   * The design itself if it names no standards, and otherwise a copy with the rules that it lacks.
   */
  public Design applyTo(Design design, Progress progress) {
    if (chain.isEmpty()) {
      return design;
    }
    Design copy = Designs.copy(design, progress);
    RULES.stream()
        .filter(home -> !copy.eIsSet(home))
        .forEach(home -> part(home).ifPresent(part -> copy.eSet(home, part)));
    for (Design standards : chain) {
      ReportDetails theirs = standards.getReportDetails();
      if (theirs != null) {
        ReportDetails own =
            Objects.requireNonNullElseGet(
                copy.getReportDetails(), HydriaFactory.eINSTANCE::createReportDetails);
        own.eClass().getEAllAttributes().stream()
            .filter(each -> !own.eIsSet(each))
            .forEach(each -> own.eSet(each, theirs.eGet(each)));
        copy.setReportDetails(own);
      }
    }
    return copy;
  }

  /** A copy of the criteria or of a set of rules, if the standards have it. */
  public synchronized Optional<EObject> part(EReference home) {
    return chain.stream()
        .filter(each -> RULES.contains(home) && each.eIsSet(home))
        .findFirst()
        .map(each -> EcoreUtil.copy((EObject) each.eGet(home)));
  }

  /** Takes away the design's rules that nobody has changed, where the standards have their own. */
  public void adopt(Design design) {
    for (EReference home : RULES) {
      if (design.eGet(home) instanceof EObject own
          && part(home).isPresent()
          && own.eClass().getEAllStructuralFeatures().stream().noneMatch(own::eIsSet)) {
        design.eUnset(home);
      }
    }
  }

  /**
   * A warning for each set of rules that the design has for itself, and that is not the standards'.
   */
  public List<Finding> departures(Design design) {
    List<Finding> findings = new ArrayList<>();
    for (EReference home : RULES) {
      if (design.eGet(home) instanceof EObject own) {
        part(home)
            .ifPresent(
                theirs ->
                    own.eClass().getEAllAttributes().stream()
                        .filter(each -> !Objects.equals(own.eGet(each), theirs.eGet(each)))
                        .forEach(
                            each ->
                                findings.add(
                                    Finding.warning(
                                        DEPARTURE,
                                        own,
                                        Message.of(
                                            "{0}: the {1} is {2} here, and {3} in the standards",
                                            Message.of(Features.label(home)),
                                            Features.term(each),
                                            Values.shown(own, each),
                                            Values.shown(theirs, each))))));
      }
    }
    return findings;
  }

  /** The findings with the severities that the rules give them. The binding ones keep theirs. */
  public List<Finding> weigh(Collection<Finding> findings, Set<Finding> binding) {
    List<Finding> weighed = new ArrayList<>();
    for (Finding finding : findings) {
      Optional<Weight> weight =
          binding.contains(finding) ? Optional.empty() : weightOf(finding.code());
      if (weight.isEmpty()) {
        weighed.add(finding);
      } else if (weight.get() != Weight.OFF) {
        weighed.add(finding.as(Severity.valueOf(weight.get().name())));
      }
    }
    return weighed;
  }

  /** The severity rules, by their codes. */
  public Map<String, Weight> weights() {
    return new TreeMap<>(weights);
  }

  private Optional<Weight> weightOf(String code) {
    return Optional.ofNullable(weights.get(code))
        .or(
            () ->
                code.contains(".")
                    ? weightOf(code.substring(0, code.lastIndexOf('.')))
                    : Optional.empty());
  }

  /** Whether files still have the stamps that they had. */
  public static boolean areCurrent(Map<Path, String> stamps) {
    return stamps.entrySet().stream()
        .allMatch(each -> stampOf(each.getKey()).equals(each.getValue()));
  }

  private void follow(Design design) {
    Policy policy = design.getPolicy();
    if (policy != null) {
      policy.getSeverities().stream()
          .filter(rule -> rule.getCode() != null)
          .forEach(
              rule ->
                  weights.putIfAbsent(
                      rule.getCode().strip().replaceFirst("\\.\\*?$", ""), rule.getSeverity()));
      policy.getCatalogues().stream()
          .filter(row -> row.getFile() != null)
          .forEach(
              row ->
                  read(
                      design,
                      row.getFile(),
                      "The catalogue “{0}” can't be used: {1}",
                      this::addCatalogue));
    }
    if (areNamedBy(design)) {
      read(
          design,
          design.getStandards(),
          "The standards “{0}” can't be used: {1}",
          this::addStandards);
    }
  }

  private void read(
      Design design, String reference, String failure, Arguments.FileReader<Path> reader) {
    try {
      reader.read(Origin.resolve(design, reference));
    } catch (InputException | IllegalArgumentException e) {
      faults.add(
          Finding.error("standards.broken", null, Message.of(failure, reference, e.getMessage())));
    }
  }

  private Path addCatalogue(Path file) throws InputException {
    stamps.put(file, stampOf(file));
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    PriceTable.read(file, new ArrayList<>()).forEach(table -> catalogues.add(table.standing(name)));
    return file;
  }

  private Path addStandards(Path named) throws InputException {
    Path file = named;
    if (Files.isDirectory(named)) {
      stamps.put(named, stampOf(named));
      file = named.resolve(FILE);
    }
    if (stamps.containsKey(file)) {
      throw new InputException(file, Message.of("it follows itself"));
    }
    stamps.put(file, stampOf(file));
    Design standards = DesignFiles.load(file);
    chain.add(standards);
    follow(standards);
    return file;
  }
}
