package org.hydria.report.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.check.Finding;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.text.Message;
import org.hydria.report.document.Document;

/** What the report's formats share. */
public abstract class ReportWriter implements ModelWriter {
  /** Returns what the reader should know of this format. */
  abstract List<Finding> print(Document document, Progress progress, OutputStream out)
      throws IOException;

  @Override
  public boolean isReport() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.LANGUAGE);
  }

  @Override
  public List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out)
      throws IOException {
    if (!analysis.standards().faults().isEmpty()) {
      return analysis.standards().faults();
    }
    var document = new Document(analysis, arguments.language(analysis.contributions()).grouping());
    List<Finding> notes = new ArrayList<>(document.notes());
    notes.addAll(print(document, analysis.progress(), out));
    if (document.cover().failing()) {
      notes.add(
          Finding.warning(
              "report.failing",
              null,
              Message.of(
                  "The report's cover says that the design does not pass its checks: {0}",
                  Finding.tally(analysis.findings()))));
    }
    return notes;
  }

  /** Prints pieces one by one, as the last part of the work. */
  static <T> void each(List<T> pieces, Progress progress, Piece<T> print) throws IOException {
    for (int i = 0; i < pieces.size(); i++) {
      progress.stopIfCancelled();
      progress.reached(Document.GATHERING + (1 - Document.GATHERING) * i / pieces.size());
      print.accept(pieces.get(i));
    }
  }

  /** What prints one piece. */
  interface Piece<T> {
    void accept(T piece) throws IOException;
  }
}
