package org.hydria.report.chapters;

import java.util.List;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.report.Block;
import org.hydria.core.report.Listing;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Station;
import org.osgi.service.component.annotations.Component;

/** The elements as they were entered. Stations have sheets of their own. */
@Component
public final class Inputs implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Data");
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    Design design = analysis.design();
    return Listing.of(
        Stream.of(
                design.getNodes(),
                design.getLinks(),
                design.getDevices(),
                design.getZones(),
                design.getCurves(),
                design.getPatterns(),
                design.getControls(),
                design.getRules())
            .<Element>flatMap(List::stream)
            .filter(element -> !(element instanceof Station))
            .toList());
  }
}
