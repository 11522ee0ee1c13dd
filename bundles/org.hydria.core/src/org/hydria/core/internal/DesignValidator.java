package org.hydria.core.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Finding;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Gives the checks' findings to any EMF tool's Validate. One validation analyses a design once. */
@Component(
    immediate = true,
    service = {})
@NonNullByDefault({})
public final class DesignValidator implements EValidator {
  private final Contributions contributions;

  public DesignValidator() {
    this(Contributions.installed());
  }

  public DesignValidator(Contributions contributions) {
    this.contributions = contributions;
  }

  @Activate
  public void register() {
    EValidator.Registry.INSTANCE.put(HydriaPackage.eINSTANCE, this);
  }

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return validate(object, diagnostics, context);
  }

  @Override
  public boolean validate(
      EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    if (!(EcoreUtil.getRootContainer(object) instanceof Design design)) {
      return true;
    }
    Map<Object, Object> cache = context == null ? new HashMap<>() : context;
    var verdicts = (Verdicts) cache.computeIfAbsent(List.of(this, design), key -> analyse(design));
    List<Finding> findings = verdicts.byObject().getOrDefault(object, List.of());
    if (diagnostics != null) {
      for (Finding finding : findings) {
        diagnostics.add(
            new BasicDiagnostic(
                severity(finding),
                finding.code(),
                0,
                finding.message().toString(),
                new Object[] {object}));
      }
    }
    return findings.stream().noneMatch(Finding::isError);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return true;
  }

  private record Verdicts(Map<EObject, List<Finding>> byObject) {}

  private Verdicts analyse(Design design) {
    var index = new ElementIndex(design);
    var analysis = new Analysis(Designs.copy(design, Progress.NONE), contributions, Progress.NONE);
    return new Verdicts(
        analysis.findings().stream()
            .collect(
                Collectors.groupingBy(
                    finding -> finding.about().flatMap(index::find).orElse(design))));
  }

  private static int severity(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> Diagnostic.ERROR;
      case WARNING -> Diagnostic.WARNING;
      case INFO -> Diagnostic.INFO;
    };
  }
}
