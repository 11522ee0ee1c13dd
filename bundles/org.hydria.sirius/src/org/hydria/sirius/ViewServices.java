package org.hydria.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ECrossReferenceAdapter;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.LinkState;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.RisingMain;
import org.hydria.model.Sewer;
import org.hydria.model.Valve;
import org.hydria.ui.ShownUnits;
import org.hydria.ui.Texts;
import org.hydria.workspace.Interface;

/** What the viewpoint's labels, lines and cells show. AQL calls these by name. */
public final class ViewServices {
  private static final int MOST_RESULTS = 2;
  private static final int MOST_FINDINGS = 6;
  private static final int LINE = 80;

  /** A flow below this, in m³/s, has no direction. */
  private static final double STILL = 5e-6;

  /** Colours as red, green and blue. */
  private static final int[] WATER = {31, 120, 193};

  private static final int[] SEWAGE = {169, 121, 58};
  private static final int[] NO_RESULT = {160, 160, 160};
  private static final int[][] BY_VELOCITY = {{150, 200, 235}, {94, 53, 177}, {216, 27, 96}};

  private static Map<String, Quantity> results(EObject part) {
    return LiveDesign.of(part).map(live -> live.resultsOf(part)).orElse(Map.of());
  }

  private static List<Finding> findings(EObject part) {
    return LiveDesign.of(part).map(live -> live.findingsOf(part)).orElse(List.of());
  }

  /** The first findings, wrapped for a tooltip. */
  static String describe(List<Finding> findings) {
    return Stream.concat(
            findings.stream()
                .limit(MOST_FINDINGS)
                .map(finding -> Texts.say(finding.message()))
                .map(text -> text.replaceAll("(.{1," + LINE + "})(?: |$)", "$1\n").strip()),
            Stream.of(Texts.of("… and {0} more", findings.size() - MOST_FINDINGS))
                .filter(more -> findings.size() > MOST_FINDINGS))
        .collect(Collectors.joining("\n\n"));
  }

  /** Every result, a line each. */
  static Stream<String> resultLines(EObject part) {
    return results(part).entrySet().stream()
        .map(result -> Texts.of(result.getKey()) + ": " + Texts.say(result.getValue()));
  }

  /** The title, the results and the findings. */
  public String tip(EObject part) {
    return (Stream.concat(Stream.of(Texts.say(Features.named(part))), resultLines(part))
                .collect(Collectors.joining("\n"))
            + "\n\n"
            + describe(findings(part)))
        .strip();
  }

  /** The id, and the most telling results under it. */
  public String withResults(EObject part) {
    return Stream.concat(
            Stream.of(ElementRef.of(part).id()),
            results(part).values().stream().limit(MOST_RESULTS).map(Texts::say))
        .collect(Collectors.joining("\n"));
  }

  /** An element's label in the network's schematic, by the layers that are on. */
  public String caption(EObject part, EObject diagram) {
    if (Sirius.isLayerOn(diagram, part instanceof Link ? "Link results" : "Node results")) {
      return withResults(part);
    }
    boolean named = !(part instanceof Link) || part instanceof Pump || part instanceof Valve;
    return named || Sirius.isLayerOn(diagram, "Link ids") ? ElementRef.of(part).id() : "";
  }

  /**
   * Where a link's arrow points: with the water if that layer is on, and otherwise as it was drawn.
   */
  public String arrow(Link link, EObject diagram) {
    return Sirius.isLayerOn(diagram, "Flow direction") ? flowDirection(link) : "forwards";
  }

  /**
   * “forwards”, “backwards” or “none”. Where the flow is not known, only a link that can carry it
   * one way keeps its arrow.
   */
  public String flowDirection(Link link) {
    double flow = LiveDesign.of(link).map(live -> live.linkResult(link, "Flow")).orElse(Double.NaN);
    if (Double.isNaN(flow)
        && (link instanceof Sewer || link instanceof RisingMain || link instanceof Pump)) {
      return "forwards";
    }
    return Math.abs(flow) > STILL ? flow > 0 ? "forwards" : "backwards" : "none";
  }

  /** Whether a link is closed in the scenario and at the time that are shown. */
  public boolean isClosed(Link link) {
    return LiveDesign.of(link)
        .flatMap(live -> live.model().shown().results())
        .flatMap(results -> results.state(ElementRef.of(link).id()))
        .equals(Optional.of(LinkState.CLOSED));
  }

  /** The red, green or blue of a link's line. */
  public int colour(EObject link, Integer channel) {
    if (!isColouredByVelocity(link)) {
      return (link instanceof Sewer ? SEWAGE : WATER)[channel];
    }
    return (third(link) < 0 ? NO_RESULT : BY_VELOCITY[third(link)])[channel];
  }

  /** In which third of the range, from 0 to 2, a link's velocity lies; −1 if it has none. */
  public int third(EObject link) {
    double share =
        LiveDesign.of(link).map(live -> live.shareOfHighestVelocity(link)).orElse(Double.NaN);
    return Double.isNaN(share) ? -1 : (int) Math.min(2, 3 * share);
  }

  /** Sirius does not say for which diagram it asks a colour, so any of the design's decides. */
  private static boolean isColouredByVelocity(EObject link) {
    return Designs.of(link).stream()
        .flatMap(
            design ->
                Stream.ofNullable(ECrossReferenceAdapter.getCrossReferenceAdapter(design))
                    .flatMap(references -> references.getInverseReferences(design).stream()))
        .anyMatch(reference -> Sirius.isLayerOn(reference.getEObject(), "Colour by velocity"));
  }

  /** The links that lack an end, and so can't be drawn as lines. */
  public List<Link> looseLinks(Design design) {
    return design.getLinks().stream()
        .filter(link -> link.getFrom() == null || link.getTo() == null)
        .toList();
  }

  /** The end that a loose link still has. */
  public List<Node> ends(Link link) {
    return Stream.of(link.getFrom(), link.getTo()).filter(Node.class::isInstance).toList();
  }

  public boolean isPipe(EObject part) {
    return part instanceof Pipe;
  }

  /** One result without its unit; empty if it is not known. */
  public String result(EObject part, String title) {
    return Optional.ofNullable(results(part).get(title))
        .map(Interface.language()::number)
        .orElse("");
  }

  public String kind(EObject part) {
    return Texts.of(Features.label(part.eClass()));
  }

  /** The worst finding's words. */
  public String verdict(EObject part) {
    return findings(part).stream().findFirst().map(worst -> Texts.say(worst.message())).orElse("");
  }

  /** Whether a part has a property of this name, and uses it. */
  public boolean takes(EObject part, String property) {
    EStructuralFeature feature = part.eClass().getEStructuralFeature(property);
    return feature != null && FeatureUse.of(part, feature) != FeatureUse.UNUSED;
  }

  /** An input of the base design as Properties shows it, without its unit. */
  public String input(EObject part, String property) {
    EStructuralFeature feature = part.eClass().getEStructuralFeature(property);
    return takes(part, property) ? ShownUnits.format(part, feature, part.eGet(feature)) : "";
  }
}
