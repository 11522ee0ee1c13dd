package org.hydria.report.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hydria.report.document.Cover;
import org.hydria.report.document.Document;
import org.hydria.report.document.Fitting;
import org.hydria.report.document.Part;
import org.hydria.report.document.Term;
import org.hydria.report.drawing.Drawing;
import org.hydria.report.drawing.Markup;

/** Writes the paragraphs, tables, equations and pictures of the DOCX. */
final class DocxBody {
  private static final int EMU_PER_POINT = 12_700;

  final List<Drawing> figures = new ArrayList<>();
  private final Markup out;
  private int bookmarks;

  DocxBody(Markup out) {
    this.out = out;
  }

  void front(Document document) {
    Cover cover = document.cover();
    paragraph("Company", cover.company());
    paragraph("Normal", cover.address());
    paragraph("Title", cover.title());
    paragraph("Subtitle", cover.project());
    cover
        .facts()
        .forEach(
            (label, value) -> {
              start("Fact").close();
              run(label, true);
              tab();
              run(value, false).close();
            });
    paragraph(cover.failing() ? "Alarm" : "Verdict", cover.verdict());
    for (Collection<String> line :
        List.of(cover.signatories().keySet(), cover.signatories().values())) {
      start("Signature").close();
      line.forEach(
          text -> {
            run(text.isEmpty() ? "…".repeat(18) : text, cover.signatories().containsKey(text));
            tab();
          });
      out.close();
    }
    paragraph("TOCHeading", document.language().phrase("Contents"));
    for (Part.Heading heading : document.headings()) {
      start("TOC" + heading.level()).close().open("w:hyperlink", "w:anchor", heading.anchor());
      run(heading.text(), false).close();
      tab();
      field("PAGEREF " + heading.anchor() + " \\h").close();
    }
  }

  void footer(String text) {
    start("Footer").close();
    run(text, false);
    tab();
    field("PAGE");
    run(" / ", false);
    field("NUMPAGES").finish();
  }

  void add(Part part) {
    if (part instanceof Part.Heading heading) {
      start("Heading" + heading.level())
          .empty("w:pageBreakBefore", "w:val", bookmarks == 0)
          .close()
          .empty("w:bookmarkStart", "w:id", ++bookmarks, "w:name", heading.anchor());
      run(heading.text(), false).empty("w:bookmarkEnd", "w:id", bookmarks).close();
    } else if (part instanceof Part.Prose prose) {
      start("Normal").empty("w:keepNext", "w:val", prose.text().endsWith(":")).close();
      run(prose.text(), false).close();
    } else if (part instanceof Part.Formula formula) {
      out.open("w:p").open("m:oMathPara");
      nest("m:oMath", formula.term());
      out.close(2);
    } else if (part instanceof Part.Figure figure) {
      picture(figure);
    } else if (part instanceof Part.Grid grid) {
      table(grid);
    }
  }

  void finish() {
    long side = DocxStyles.twips((Pages.WIDTH - Document.WIDTH) / 2);
    out.open("w:sectPr")
        .empty("w:footerReference", "w:type", "default", "r:id", "footer")
        .empty(
            "w:pgSz", "w:w", DocxStyles.twips(Pages.WIDTH), "w:h", DocxStyles.twips(Pages.HEIGHT))
        .empty(
            "w:pgMar",
            "w:top",
            side,
            "w:right",
            side,
            "w:bottom",
            side,
            "w:left",
            side,
            "w:header",
            side / 2,
            "w:footer",
            side / 2,
            "w:gutter",
            0)
        .empty("w:titlePg")
        .finish();
  }

  /** Leaves the paragraph and its properties open. */
  private Markup start(String style) {
    return out.open("w:p").open("w:pPr").empty("w:pStyle", "w:val", style);
  }

  private void paragraph(String style, String text) {
    start(style).close();
    run(text, false).close();
  }

  private Markup run(String text, boolean strong) {
    out.open("w:r");
    if (strong) {
      out.open("w:rPr").empty("w:rStyle", "w:val", "Strong").close();
    }
    return out.leaf("w:t", text, "xml:space", "preserve").close();
  }

  private void tab() {
    out.open("w:r").empty("w:tab").close();
  }

  private Markup field(String instruction) {
    out.open("w:fldSimple", "w:instr", instruction);
    return run("", false).close();
  }

  private void table(Part.Grid grid) {
    if (!grid.isWorking()) {
      start("Caption").empty("w:keepNext").close();
      run(grid.caption(), false).close();
    }
    out.open("w:tbl")
        .open("w:tblPr")
        .empty("w:tblStyle", "w:val", "Results")
        .empty("w:tblW", "w:w", DocxStyles.twips(grid.width()), "w:type", "dxa")
        .empty("w:tblLayout", "w:type", "fixed")
        .empty("w:tblLook", "w:val", "0020")
        .close()
        .open("w:tblGrid");
    grid.fields().forEach(field -> out.empty("w:gridCol", "w:w", DocxStyles.twips(field.width())));
    out.close().open("w:tr").open("w:trPr").empty("w:cantSplit").empty("w:tblHeader").close();
    for (Part.Field field : grid.fields()) {
      cell(field).empty("w:keepNext").close();
      run(field.heading(), true).close(2);
    }
    out.close();
    for (Part.Row row : grid.rows()) {
      out.open("w:tr");
      for (int i = 0; i < row.cells().size(); i++) {
        cell(grid.fields().get(i));
        if (i == 0 && row.depth() > 0) {
          out.empty("w:ind", "w:left", DocxStyles.twips(Fitting.INDENT * row.depth()));
        }
        out.close();
        run(row.cells().get(i).text(), row.strong()).close(2);
      }
      out.close();
    }
    out.close();
    paragraph("TableEnd", "");
  }

  private Markup cell(Part.Field field) {
    out.open("w:tc");
    return start(field.numeric() ? "TableNumber" : "TableText");
  }

  private void picture(Part.Figure figure) {
    figures.add(figure.drawing());
    int id = figures.size();
    Object[] size = {
      "cx",
      Math.round(EMU_PER_POINT * figure.drawing().width()),
      "cy",
      Math.round(EMU_PER_POINT * figure.drawing().height())
    };
    start("Normal")
        .empty("w:keepNext")
        .close()
        .open("w:r")
        .open("w:drawing")
        .open("wp:inline")
        .empty("wp:extent", size)
        .empty("wp:docPr", "id", id, "name", "figure" + id, "descr", figure.caption())
        .open("a:graphic")
        .open("a:graphicData", "uri", DocxWriter.SCHEMAS + "drawingml/2006/picture")
        .open("pic:pic")
        .open("pic:nvPicPr")
        .empty("pic:cNvPr", "id", id, "name", "figure" + id)
        .empty("pic:cNvPicPr")
        .close()
        .open("pic:blipFill")
        .empty("a:blip", "r:embed", "figure" + id)
        .open("a:stretch")
        .empty("a:fillRect")
        .close(2)
        .open("pic:spPr")
        .open("a:xfrm")
        .empty("a:off", "x", 0, "y", 0)
        .empty("a:ext", size)
        .close()
        .empty("a:prstGeom", "prst", "rect")
        .close(8);
    paragraph("Caption", figure.caption());
  }

  private void nest(String name, Term term) {
    out.open(name);
    math(term);
    out.close();
  }

  private void math(Term term) {
    if (term instanceof Term.Row row) {
      mathRow(row.terms());
    } else if (term instanceof Term.Fraction fraction) {
      out.open("m:f");
      nest("m:num", fraction.top());
      nest("m:den", fraction.bottom());
      out.close();
    } else if (term instanceof Term.Root root) {
      out.open("m:rad").open("m:radPr").empty("m:degHide", "m:val", 1).close().empty("m:deg");
      nest("m:e", root.inner());
      out.close();
    } else if (term instanceof Term.Scripts scripts) {
      scripts(scripts);
    } else if (term instanceof Term.Run run) {
      out.open("m:r");
      if (!run.isVariable()) {
        out.open("m:rPr").empty("m:nor").close();
      }
      out.leaf("m:t", run.text(), "xml:space", "preserve").close();
    }
  }

  /** Brackets that match become a delimiter, which grows with what it holds. */
  private void mathRow(List<Term> terms) {
    int open = terms.indexOf(new Term.Run("("));
    int depth = 0;
    for (int i = Math.max(0, open); open >= 0 && i < terms.size(); i++) {
      depth +=
          terms.get(i).equals(new Term.Run("("))
              ? 1
              : terms.get(i).equals(new Term.Run(")")) ? -1 : 0;
      if (depth == 0) {
        terms.subList(0, open).forEach(this::math);
        out.open("m:d");
        nest("m:e", new Term.Row(terms.subList(open + 1, i)));
        out.close();
        mathRow(terms.subList(i + 1, terms.size()));
        return;
      }
    }
    terms.forEach(this::math);
  }

  private void scripts(Term.Scripts scripts) {
    boolean below = !scripts.below().terms().isEmpty();
    boolean above = !scripts.above().terms().isEmpty() || !below;
    out.open("m:s" + (below ? "Sub" : "") + (above ? "Sup" : ""));
    nest("m:e", scripts.base());
    if (below) {
      nest("m:sub", scripts.below());
    }
    if (above) {
      nest("m:sup", scripts.above());
    }
    out.close();
  }
}
