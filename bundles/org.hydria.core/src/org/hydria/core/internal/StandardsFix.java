package org.hydria.core.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.standards.Standards;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.osgi.service.component.annotations.Component;

/** Mends a departure from the standards, by taking the model's own rules away. */
@Component
public final class StandardsFix implements QuickFix {
  @Override
  public boolean mends(String code) {
    return code.equals(Standards.DEPARTURE);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    return analysis.base().find(finding, EObject.class).stream()
        .map(
            part ->
                Fix.on(
                    part,
                    Message.of(
                        "Take all the {0} from the standards",
                        Features.term(part.eContainingFeature())),
                    EcoreUtil::remove))
        .toList();
  }
}
