package org.hydria.report.document;

import static org.hydria.model.HydriaPackage.Literals.DESIGN__NAME;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__ADDRESS;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__CHECKER;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__CLIENT;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__COMPANY;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__DATE;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__ENGINEER;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__NUMBER;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__PROJECT;
import static org.hydria.model.HydriaPackage.Literals.REPORT_DETAILS__REVISION;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Finding;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.standards.Waivers;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Origin;
import org.hydria.core.values.Values;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.ReportDetails;
import org.hydria.report.drawing.Drawing;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The first page.
 *
 * @param facts labels and their values
 * @param verdict how the checks stand
 * @param signatories each role with its name, which may be empty
 */
public record Cover(
    String company,
    String address,
    String title,
    String project,
    Map<String, String> facts,
    String verdict,
    boolean failing,
    Map<String, String> signatories,
    String footer) {
  static Cover of(Analysis analysis, Language language) throws IOException {
    Design design = analysis.design();
    ReportDetails details =
        Objects.requireNonNullElseGet(
            design.getReportDetails(), HydriaFactory.eINSTANCE::createReportDetails);
    Function<EAttribute, String> text = feature -> Drawing.oneLine(Values.format(details, feature));
    Bundle bundle = FrameworkUtil.getBundle(Cover.class);
    String version = "Hydria " + (bundle == null ? "(not installed)" : bundle.getVersion());
    String checksum =
        checksum(DesignFiles.bytes(Designs.copy(analysis.asEntered(), analysis.progress())));
    Optional<String> file =
        Origin.of(design).map(path -> Drawing.oneLine(String.valueOf(path.getFileName())));
    Map<String, String> facts = new LinkedHashMap<>();
    Stream.of(REPORT_DETAILS__CLIENT, REPORT_DETAILS__NUMBER, REPORT_DETAILS__REVISION)
        .forEach(
            feature -> facts.put(language.phrase(Features.label(feature)), text.apply(feature)));
    facts.put(
        language.phrase("Date"),
        details.getDate() != null
            ? text.apply(REPORT_DETAILS__DATE)
            : LocalDate.now().format(DateTimeFormatter.ofPattern(language.phrase("yyyy-MM-dd"))));
    facts.put(language.phrase("Model"), file.orElse(""));
    facts.put(language.phrase("Checksum (SHA-256)"), checksum);
    facts.put(
        language.phrase("Calculated with"),
        Stream.concat(
                Stream.of(version),
                analysis.contributions().plugins().stream()
                    .filter(plugin -> !plugin.own())
                    .map(plugin -> plugin.name() + " " + plugin.version()))
            .collect(Collectors.joining(", ")));
    facts.values().removeIf(String::isEmpty);
    Map<String, String> signatories = signatories(text, language);
    List<Finding> findings = analysis.findings();
    boolean failing = findings.stream().anyMatch(Finding::isError);
    String project =
        Stream.of(
                text.apply(REPORT_DETAILS__PROJECT),
                Drawing.oneLine(Values.format(design, DESIGN__NAME)),
                file.orElse(""))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    return new Cover(
        text.apply(REPORT_DETAILS__COMPANY),
        text.apply(REPORT_DETAILS__ADDRESS),
        language.phrase("Hydraulic calculation report"),
        project,
        facts,
        language.say(
            Message.of(
                failing
                    ? "The design does not pass its checks: {0}, {1} waived. See the findings."
                    : "The checks leave {0}, {1} waived.",
                Finding.tally(findings),
                findings.stream().filter(Waivers::isWaived).count())),
        failing,
        signatories,
        version + " · SHA-256 " + checksum.substring(0, 12));
  }

  private static Map<String, String> signatories(
      Function<EAttribute, String> text, Language language) {
    Map<String, String> signatories = new LinkedHashMap<>();
    signatories.put(language.phrase("Prepared by"), text.apply(REPORT_DETAILS__ENGINEER));
    signatories.put(language.phrase("Checked by"), text.apply(REPORT_DETAILS__CHECKER));
    return signatories;
  }

  public static String checksum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
