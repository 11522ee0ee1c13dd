package org.hydria.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.hydria.core.Contributions;
import org.hydria.core.text.Language;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.model.HydriaPackage;
import org.hydria.sirius.ViewServices;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The viewpoint's file names nothing that is missing. Sirius itself is not needed to tell. */
class ViewpointTest {
  private static final Bundle BUNDLE = FrameworkUtil.getBundle(ViewServices.class);
  private static final Pattern STEP =
      Pattern.compile("(?:@(\\w+))(?:\\[name='([^']*)'\\]|\\.(\\d+))?");

  /** What AQL and Sirius give of themselves. */
  private static final Set<String> BUILT_IN = Set.of("eClass", "toString", "target");

  private static Element root;

  @BeforeAll
  static void read() throws Exception {
    try (InputStream in = BUNDLE.getEntry("description/hydria.odesign").openStream()) {
      root =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(in)
              .getDocumentElement();
    }
  }

  private static Stream<Element> below(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
  }

  /** The first group of each match in any attribute. There is at least one. */
  private static List<String> named(String pattern) {
    List<String> found =
        below(root, "*")
            .map(Element::getAttributes)
            .flatMap(
                all ->
                    IntStream.range(0, all.getLength()).mapToObj(i -> all.item(i).getNodeValue()))
            .flatMap(value -> Pattern.compile(pattern).matcher(value).results())
            .map(match -> match.group(1))
            .distinct()
            .toList();
    assertFalse(found.isEmpty(), pattern);
    return found;
  }

  private static List<String> callsAndFeatures(String end) {
    return named("^aql:(.*)").stream()
        .flatMap(expression -> Pattern.compile("\\.(\\w++)" + end).matcher(expression).results())
        .map(match -> match.group(1))
        .filter(name -> !BUILT_IN.contains(name))
        .distinct()
        .toList();
  }

  private static List<EClass> classes() {
    return Designs.only(EClass.class, HydriaPackage.eINSTANCE.getEClassifiers());
  }

  private static Optional<Element> resolve(String path) {
    Optional<Element> found = Optional.of(root);
    for (MatchResult step : STEP.matcher(path.replace("%20", " ")).results().toList()) {
      found =
          found.flatMap(
              parent ->
                  below(parent, step.group(1))
                      .filter(child -> child.getParentNode() == parent)
                      .filter(
                          child ->
                              step.group(2) == null
                                  || step.group(2).equals(child.getAttribute("name")))
                      .skip(step.group(3) == null ? 0 : Long.parseLong(step.group(3)))
                      .findFirst());
    }
    return found;
  }

  @Test
  void itIsOfAVersionThatSiriusLoads() {
    assertEquals("12.0.0.201704030900", root.getAttribute("version"));
    assertEquals(List.of(HydriaPackage.eNS_URI), named("^(.*)#/$"));
  }

  @Test
  void everyClassAndFeatureExists() {
    Stream.of(named("^model::(\\w+)"), named("(?:addNode\\(|connect\\(target, |name = )'(\\w+)'"))
        .flatMap(List::stream)
        .forEach(name -> assertNotNull(HydriaPackage.eINSTANCE.getEClassifier(name), name));
    Stream.of(
            callsAndFeatures("(?!\\()").stream().filter(name -> !name.equals("name")).toList(),
            named("(?:input|enter|takes)\\('(\\w+)'"))
        .flatMap(List::stream)
        .forEach(
            name ->
                assertTrue(
                    classes().stream().anyMatch(kind -> kind.getEStructuralFeature(name) != null),
                    name));
  }

  @Test
  void everyServiceExists() throws ClassNotFoundException {
    Set<String> services = new HashSet<>();
    for (Element extension : below(root, "ownedJavaExtensions").toList()) {
      Stream.of(BUNDLE.loadClass(extension.getAttribute("qualifiedClassName")).getMethods())
          .forEach(method -> services.add(method.getName()));
    }
    assertEquals(
        List.of(),
        callsAndFeatures("\\(").stream().filter(name -> !services.contains(name)).toList());
  }

  @Test
  void everyIconAndReferenceExists() {
    for (String icon : named("^/(org\\.hydria\\..*)")) {
      String[] parts = icon.split("/", 2);
      assertNotNull(Platform.getBundle(parts[0]).getEntry(parts[1]), icon);
    }
    named("(//@\\S+)").forEach(path -> assertTrue(resolve(path).isPresent(), path));
  }

  /** The kinds that the map draws: nodes, links, and whatever stands at a chainage of a pipe. */
  private static List<String> drawableKinds() {
    return classes().stream()
        .filter(kind -> !kind.isAbstract() && HydriaPackage.Literals.ELEMENT.isSuperTypeOf(kind))
        .filter(
            kind ->
                HydriaPackage.Literals.NODE.isSuperTypeOf(kind)
                    || HydriaPackage.Literals.LINK.isSuperTypeOf(kind)
                    || kind.getEStructuralFeature("chainage") != null
                    || kind.getEStructuralFeature("x") != null)
        .map(EClass::getName)
        .sorted()
        .toList();
  }

  private static Element network() {
    return resolve("//@ownedViewpoints/@ownedRepresentations[name='Network']").orElseThrow();
  }

  private static Stream<Element> mappings() {
    return Stream.concat(below(network(), "nodeMappings"), below(network(), "edgeMappings"));
  }

  @Test
  void everyDrawableKindHasASymbolAndATool() {
    assertTrue(drawableKinds().containsAll(List.of("Junction", "Sewer", "AirValve")));
    assertEquals(
        drawableKinds(),
        mappings()
            .map(mapping -> mapping.getAttribute("domainClass").replace("model::", ""))
            .filter(kind -> !kind.isEmpty() && !kind.equals("Link"))
            .sorted()
            .toList());
    Pattern made = Pattern.compile("(?:addNode|addDevice|connect)\\(.*'(\\w+)'\\)");
    assertEquals(
        drawableKinds(),
        below(network(), "firstModelOperations")
            .flatMap(step -> made.matcher(step.getAttribute("browseExpression")).results())
            .map(match -> match.group(1))
            .sorted()
            .toList());
  }

  @Test
  void everyLinkCanEndAtEveryKindOfNode() {
    List<String> nodes =
        Features.concreteKinds(HydriaPackage.Literals.NODE).stream()
            .map(kind -> "model::" + kind.getName())
            .sorted()
            .toList();
    List<Element> links = mappings().filter(each -> each.hasAttribute("useDomainElement")).toList();
    assertEquals(Features.concreteKinds(HydriaPackage.Literals.LINK).size(), links.size());
    for (Element link : links) {
      for (String end : List.of("sourceMapping", "targetMapping")) {
        assertEquals(
            nodes,
            Stream.of(link.getAttribute(end).split(" "))
                .map(path -> resolve(path).orElseThrow().getAttribute("domainClass"))
                .sorted()
                .toList());
      }
    }
  }

  /**
   * A customized style is copied into the diagram, where Validate Diagram can't find its services.
   */
  @Test
  void noCustomizationEverApplies() {
    assertEquals(
        List.of("aql:false"),
        below(root, "vsmElementCustomizations")
            .map(each -> each.getAttribute("predicateExpression"))
            .distinct()
            .toList());
  }

  @Test
  void everyToolLayerAndHeadingHasItsGreek() {
    Language greek = Language.of("el", Contributions.installed());
    assertEquals(
        List.of("Hydria", "DN", "PN"),
        below(root, "*")
            .map(each -> each.getAttribute("label") + each.getAttribute("headerLabelExpression"))
            .map(label -> label.replaceFirst(" \\(.*", ""))
            .filter(label -> !label.isEmpty() && !label.startsWith("aql:") && !greek.knows(label))
            .distinct()
            .toList());
  }
}
