package org.hydria.report.chapters;

import static org.hydria.model.HydriaPackage.Literals.WAIVER__AUTHOR;

import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.standards.Waivers;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Values;
import org.osgi.service.component.annotations.Component;

/** All that the checks say, and what an engineer has accepted. */
@Component
public final class Findings implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Findings and waivers");
  }

  @Override
  public int rank() {
    return 900;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    List<Finding> findings = analysis.findings();
    Table open =
        Table.of(
            "findings",
            "Findings",
            Column.text("severity", "Severity"),
            Column.text("message", "Finding"),
            Column.text("code", "Code"));
    findings.stream()
        .filter(finding -> !Waivers.isWaived(finding))
        .forEach(
            finding ->
                open.add(Message.of(finding.severity().word()), finding.message(), finding.code()));
    Table waived =
        Table.of(
            "waivers",
            "Waivers",
            Column.text("id", "Id"),
            Column.text("message", "Finding"),
            Column.text("reason", "Reason"),
            Column.text("author", "Waived by"));
    List<Finding> accepted = findings.stream().filter(Waivers::isWaived).toList();
    analysis
        .design()
        .getWaivers()
        .forEach(
            waiver ->
                Waivers.findingOf(waiver, accepted)
                    .ifPresent(
                        finding ->
                            waived.add(
                                ElementRef.of(waiver).id(),
                                finding.message(),
                                waiver.getReason(),
                                Values.format(waiver, WAIVER__AUTHOR))));
    return List.of(
        Blocks.text("The checks leave {0}, {1} waived.", Finding.tally(findings), accepted.size()),
        new Block.Grid(open),
        new Block.Grid(waived));
  }
}
