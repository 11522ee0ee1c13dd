package org.hydria.report.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.util.Matrix;
import org.hydria.core.Progress;
import org.hydria.core.check.Finding;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.report.document.Document;
import org.hydria.report.document.Part;
import org.hydria.report.drawing.Drawing;
import org.hydria.report.drawing.Face;
import org.osgi.service.component.annotations.Component;

/** The report as PDF, with its fonts embedded, bookmarks and linked contents. */
@Component(service = ModelWriter.class)
public final class PdfWriter extends ReportWriter {
  @Override
  public String extension() {
    return "pdf";
  }

  @Override
  public Message title() {
    return Message.of("PDF document");
  }

  @Override
  List<Finding> print(Document document, Progress progress, OutputStream out) throws IOException {
    var layout = new Pages(document);
    try (var pdf = new PDDocument()) {
      Map<Face, PDFont> fonts = new EnumMap<>(Face.class);
      for (Face face : Face.values()) {
        fonts.put(face, PDType0Font.load(pdf, face.open(), true));
      }
      each(
          layout.pages,
          progress,
          drawing -> {
            var page = new PDPage(PDRectangle.A4);
            pdf.addPage(page);
            try (var content = new PDPageContentStream(pdf, page)) {
              paint(drawing, fonts, content);
            }
          });
      link(layout, pdf);
      pdf.getDocumentInformation()
          .setTitle(document.cover().project() + " – " + document.cover().title());
      pdf.getDocumentInformation().setCreator(document.cover().footer());
      pdf.getDocumentCatalog().setLanguage(document.language().code());
      pdf.save(out);
    }
    List<String> lacking =
        layout.pages.stream()
            .flatMap(page -> Designs.only(Drawing.Text.class, page.marks()).stream())
            .filter(text -> !text.style().face().covers(text.words()))
            .map(Drawing.Text::words)
            .distinct()
            .toList();
    return lacking.isEmpty()
        ? List.of()
        : List.of(
            Finding.warning(
                "report.letters",
                null,
                Message.of(
                    "The PDF's font lacks letters of these texts, which the other formats have whole: {0}",
                    Message.list(lacking))));
  }

  private static void paint(Drawing drawing, Map<Face, PDFont> fonts, PDPageContentStream content)
      throws IOException {
    content.setLineJoinStyle(1);
    for (Drawing.Line line : Designs.only(Drawing.Line.class, drawing.marks())) {
      paint(line, content);
    }
    content.beginText();
    Drawing.Style style = null;
    for (Drawing.Text text : Designs.only(Drawing.Text.class, drawing.marks())) {
      if (!text.style().equals(style)) {
        style = text.style();
        content.setFont(fonts.get(style.face()), (float) style.size());
        content.setNonStrokingColor(new java.awt.Color(style.colour()));
      }
      content.setTextMatrix(
          Matrix.getRotateInstance(
              text.angle(), (float) text.x(), (float) (Pages.HEIGHT - text.y())));
      content.showText(text.style().face().covered(text.words()));
    }
    content.endText();
  }

  private static void paint(Drawing.Line line, PDPageContentStream content) throws IOException {
    Drawing.Pen pen = line.pen();
    double[] points = line.points();
    content.setStrokingColor(new java.awt.Color(pen.colour()));
    content.setNonStrokingColor(new java.awt.Color(pen.colour()));
    content.setLineWidth((float) pen.width());
    content.setLineDashPattern(
        pen.dash() == 0 ? new float[0] : new float[] {(float) pen.dash(), 2}, 0);
    content.moveTo((float) points[0], (float) (Pages.HEIGHT - points[1]));
    for (int i = 2; i < points.length; i += 2) {
      content.lineTo((float) points[i], (float) (Pages.HEIGHT - points[i + 1]));
    }
    if (pen.width() == 0) {
      content.fill();
    } else {
      content.stroke();
    }
  }

  private static void link(Pages layout, PDDocument pdf) throws IOException {
    var outline = new PDDocumentOutline();
    PDOutlineNode chapter = outline;
    for (Map.Entry<Part.Heading, Pages.Place> each : layout.headings.entrySet()) {
      var target = new PDPageXYZDestination();
      target.setPage(pdf.getPage(each.getValue().page()));
      target.setTop((int) (Pages.HEIGHT - each.getValue().y()));
      var item = new PDOutlineItem();
      item.setTitle(each.getKey().text());
      item.setDestination(target);
      (each.getKey().level() == 1 ? outline : chapter).addLast(item);
      chapter = each.getKey().level() == 1 ? item : chapter;
      Pages.Place entry = layout.entries.get(each.getKey());
      var link = new PDAnnotationLink();
      link.setBorderStyle(new PDBorderStyleDictionary());
      link.getBorderStyle().setWidth(0);
      link.setRectangle(
          new PDRectangle(0, (float) (Pages.HEIGHT - entry.y()), (float) Pages.WIDTH, 12));
      link.setDestination(target);
      pdf.getPage(entry.page()).getAnnotations().add(link);
    }
    pdf.getDocumentCatalog().setDocumentOutline(outline);
  }
}
