package org.hydria.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Twins;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.osgi.service.component.annotations.Component;

/**
 * Mends a repeated id, a reference to a look-alike id, and a junction that nothing is joined to.
 */
@Component
public final class DataFixes implements QuickFix {
  @Override
  public boolean mends(String code) {
    return Set.of("data.duplicate-id", "data.broken-reference", "network.cut-off").contains(code);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    return analysis.base().find(finding, Element.class).stream()
        .flatMap(
            element ->
                switch (finding.code()) {
                  case "data.duplicate-id" ->
                      Stream.of(
                          Fix.on(
                              element,
                              Message.of("Number the later holders of the id"),
                              DataFixes::renumber));
                  case "data.broken-reference" ->
                      repointings(element).stream()
                          .limit(1)
                          .map(
                              use ->
                                  Fix.on(
                                      element,
                                      Message.of(
                                          "Refer to “{0}”", ElementRef.of(use.getValue()).id()),
                                      own ->
                                          repointings(own)
                                              .forEach(
                                                  each -> each.getKey().set(each.getValue()))));
                  default ->
                      Stream.of(element)
                          .filter(
                              node ->
                                  node instanceof Junction
                                      && analysis.design().getLinks().stream()
                                          .noneMatch(
                                              link ->
                                                  link.getFrom() == node || link.getTo() == node))
                          .map(
                              node ->
                                  Fix.on(
                                      node,
                                      Message.of("Delete it"),
                                      own ->
                                          Elements.delete(
                                              Designs.of(own).orElseThrow(), List.of(own))));
                })
        .toList();
  }

  private static void renumber(Element first) {
    Design design = Designs.of(first).orElseThrow();
    var index = new ElementIndex(design);
    for (Element other :
        Designs.only(Element.class, design.eContents()).stream()
            .filter(each -> each != first && ElementRef.of(each).equals(ElementRef.of(first)))
            .toList()) {
      for (int holder = 2; !index.add(other); holder++) {
        other.setId(first.getId() + "_" + holder);
      }
    }
  }

  private static List<Map.Entry<EStructuralFeature.Setting, EObject>> repointings(Element element) {
    Design design = Designs.of(element).orElseThrow();
    var twins = new Twins(design);
    List<Map.Entry<EStructuralFeature.Setting, EObject>> found = new ArrayList<>();
    EcoreUtil.CrossReferencer.find(List.of(element))
        .forEach(
            (target, uses) -> {
              if (ElementIndex.isMissing(target)) {
                twins
                    .of(ElementRef.of(target))
                    .flatMap(id -> new ElementIndex(design).find(target.eClass(), id))
                    .ifPresent(
                        twin ->
                            uses.stream()
                                .filter(
                                    use -> use.getEStructuralFeature().getEType().isInstance(twin))
                                .forEach(use -> found.add(Map.entry(use, twin))));
              }
            });
    return found;
  }
}
