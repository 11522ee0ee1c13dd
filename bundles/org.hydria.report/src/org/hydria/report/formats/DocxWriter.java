package org.hydria.report.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydria.core.Progress;
import org.hydria.core.check.Finding;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.text.Message;
import org.hydria.report.document.Document;
import org.hydria.report.drawing.Markup;
import org.hydria.report.drawing.Png;
import org.osgi.service.component.annotations.Component;

/**
 * The report for a word processor. It is streamed, since a large one has hundreds of thousands of
 * cells.
 */
@Component(service = ModelWriter.class)
public final class DocxWriter extends ReportWriter {
  static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final List<String> PARTS = List.of("styles", "settings", "footer");

  @Override
  public String extension() {
    return "docx";
  }

  @Override
  public Message title() {
    return Message.of("Word document");
  }

  @Override
  List<Finding> print(Document document, Progress progress, OutputStream out) throws IOException {
    try (var zip = new ZipOutputStream(out)) {
      zip.setLevel(3);
      Markup types =
          start(zip, "[Content_Types].xml")
              .open("Types", "xmlns", SCHEMAS + "package/2006/content-types")
              .empty("Default", "Extension", "png", "ContentType", "image/png")
              .empty(
                  "Default",
                  "Extension",
                  "rels",
                  "ContentType",
                  "application/vnd.openxmlformats-package.relationships+xml");
      Stream.concat(Stream.of("document"), PARTS.stream())
          .forEach(
              part ->
                  types.empty(
                      "Override",
                      "PartName",
                      "/word/" + part + ".xml",
                      "ContentType",
                      "application/vnd.openxmlformats-officedocument.wordprocessingml."
                          + part.replace("document", "document.main")
                          + "+xml"));
      types.finish();
      relate(relations(zip, "_rels/.rels"), "document", "officeDocument", "word/document.xml")
          .finish();
      var body = new DocxBody(word(zip, "document", "w:document").open("w:body"));
      body.front(document);
      each(document.fitted(), progress, body::add);
      body.finish();
      DocxStyles.write(word(zip, "styles", "w:styles"), document.language());
      word(zip, "settings", "w:settings")
          .empty("w:updateFields", "w:val", true)
          .open("w:compat")
          .empty(
              "w:compatSetting",
              "w:name",
              "compatibilityMode",
              "w:uri",
              "http://schemas.microsoft.com/office/word",
              "w:val",
              15)
          .finish();
      new DocxBody(word(zip, "footer", "w:ftr")).footer(document.cover().footer());
      Markup relations = relations(zip, "word/_rels/document.xml.rels");
      PARTS.forEach(part -> relate(relations, part, part, part + ".xml"));
      IntStream.rangeClosed(1, body.figures.size())
          .forEach(i -> relate(relations, "figure" + i, "image", "media/figure" + i + ".png"));
      relations.finish();
      for (int i = 0; i < body.figures.size(); i++) {
        progress.stopIfCancelled();
        zip.putNextEntry(new ZipEntry("word/media/figure" + (i + 1) + ".png"));
        Png.write(body.figures.get(i), zip);
      }
    }
    return List.of();
  }

  private static Markup start(ZipOutputStream zip, String name) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    return new Markup(zip)
        .prologue("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>");
  }

  private static Markup word(ZipOutputStream zip, String part, String root) throws IOException {
    return start(zip, "word/" + part + ".xml")
        .open(
            root,
            "xmlns:w",
            SCHEMAS + "wordprocessingml/2006/main",
            "xmlns:m",
            SCHEMAS + "officeDocument/2006/math",
            "xmlns:r",
            RELATIONS,
            "xmlns:wp",
            SCHEMAS + "drawingml/2006/wordprocessingDrawing",
            "xmlns:a",
            SCHEMAS + "drawingml/2006/main",
            "xmlns:pic",
            SCHEMAS + "drawingml/2006/picture");
  }

  private static Markup relations(ZipOutputStream zip, String name) throws IOException {
    return start(zip, name).open("Relationships", "xmlns", SCHEMAS + "package/2006/relationships");
  }

  private static Markup relate(Markup out, String id, String type, String target) {
    return out.empty("Relationship", "Id", id, "Type", RELATIONS + "/" + type, "Target", target);
  }
}
