package org.hydria.report.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.hydria.core.Progress;
import org.hydria.core.check.Finding;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.text.Message;
import org.hydria.report.document.Cover;
import org.hydria.report.document.Document;
import org.hydria.report.document.Part;
import org.hydria.report.document.Term;
import org.hydria.report.drawing.Markup;
import org.hydria.report.drawing.Svg;
import org.osgi.service.component.annotations.Component;

/** The report as one page that needs no other file, and may run no script. */
@Component(service = ModelWriter.class)
public final class HtmlWriter extends ReportWriter {
  /**
   * It has none of the characters that XML escapes, which a style sheet would take as they stand.
   */
  private static final String STYLE =
      """
      body{font:15px/1.45 'Segoe UI',Arial,sans-serif;color:#263242;max-width:62em;margin:2em auto;padding:0 1em}
      h1{font-size:2.1em;margin:1.5em 0 0}h1,h2,h3,a{color:#1f5c99}a{text-decoration:none}
      h2{border-bottom:2px solid;margin-top:2em}h2,h3,caption{break-after:avoid}
      .project{font-size:1.5em;margin-top:.2em}.failing{color:#c62828;font-weight:bold}
      .table{overflow-x:auto}table{border-collapse:collapse;width:100%;font-size:.86em;margin:.6em 0 1.2em}
      caption{text-align:left;font-weight:bold;padding:.3em 0}figcaption{font-weight:bold;font-size:.86em}
      th,td{text-align:left;vertical-align:top;padding:.2em .5em;border-bottom:1px solid #d6dce4}
      thead th{background:#e8eff7;vertical-align:bottom}.n{text-align:right;font-variant-numeric:tabular-nums}td.n{white-space:nowrap}
      .strong{font-weight:bold}.sign td{height:5em;width:50%}nav p{margin:.1em 0}nav .l2{margin-left:2em}
      math{margin:.7em 0;font-size:1.15em}figure{margin:1.5em 0;break-inside:avoid}svg{width:100%}footer{color:#606c7a;margin-top:3em}
      @media print{header,nav{break-after:page}body{font-size:10pt;margin:0}}
      """;

  @Override
  public String extension() {
    return "html";
  }

  @Override
  public Message title() {
    return Message.of("Web page");
  }

  @Override
  List<Finding> print(Document document, Progress progress, OutputStream stream)
      throws IOException {
    Cover cover = document.cover();
    Markup out =
        new Markup(stream)
            .prologue("<!DOCTYPE html>")
            .open("html", "lang", document.language().code())
            .open("head")
            .empty("meta", "charset", "utf-8")
            .empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'")
            .empty("meta", "name", "viewport", "content", "width=device-width")
            .leaf("title", cover.project() + " – " + cover.title())
            .leaf("style", STYLE)
            .close()
            .open("body");
    out.open("header")
        .open("p")
        .leaf("b", cover.company())
        .empty("br")
        .text(cover.address())
        .close()
        .leaf("h1", cover.title())
        .leaf("p", cover.project(), "class", "project")
        .open("table");
    cover
        .facts()
        .forEach((label, value) -> out.open("tr").leaf("th", label).leaf("td", value).close());
    out.close()
        .leaf("p", cover.verdict(), "class", cover.failing() ? "failing" : "passing")
        .open("table", "class", "sign")
        .open("tr");
    cover
        .signatories()
        .forEach((role, name) -> out.open("td").leaf("b", role).empty("br").text(name).close());
    out.close(3).open("nav").leaf("h2", document.language().phrase("Contents"));
    document
        .headings()
        .forEach(
            heading ->
                out.open("p", "class", "l" + heading.level())
                    .leaf("a", heading.text(), "href", "#" + heading.anchor())
                    .close());
    out.close();
    each(document.parts(), progress, part -> print(part, out.text("\n")));
    out.leaf("footer", cover.footer()).finish();
    return List.of();
  }

  private static void print(Part part, Markup out) {
    if (part instanceof Part.Heading heading) {
      out.leaf("h" + (heading.level() + 1), heading.text(), "id", heading.anchor());
    } else if (part instanceof Part.Prose prose) {
      out.leaf("p", prose.text());
    } else if (part instanceof Part.Formula formula) {
      print(formula.term(), out.open("math", "display", "block"));
      out.close();
    } else if (part instanceof Part.Figure figure) {
      Svg.write(figure.drawing(), figure.caption(), out.open("figure"));
      out.leaf("figcaption", figure.caption()).close();
    } else if (part instanceof Part.Grid grid) {
      out.open("div", "class", "table")
          .open("table")
          .leaf("caption", grid.caption())
          .open("thead")
          .open("tr");
      grid.fields()
          .forEach(field -> out.leaf("th", field.heading(), classOf(field.numeric(), "n")));
      out.close(2).open("tbody");
      for (Part.Row row : grid.rows()) {
        out.text("\n").open("tr", classOf(row.strong(), "strong"));
        for (int i = 0; i < row.cells().size(); i++) {
          out.leaf(
              "td",
              row.cells().get(i).text(),
              i == 0 && row.depth() > 0
                  ? new Object[] {"style", "padding-left:" + (0.5 + row.depth()) + "em"}
                  : classOf(grid.fields().get(i).numeric(), "n"));
        }
        out.close();
      }
      out.close(3);
    }
  }

  private static Object[] classOf(boolean applies, String name) {
    return applies ? new Object[] {"class", name} : new Object[0];
  }

  private static void print(Term term, Markup out) {
    if (term instanceof Term.Run run) {
      if (run.text().isBlank()) {
        out.leaf("mspace", "", "width", 0.1 * run.text().length() * run.text().length() + "em");
      } else {
        out.leaf(
            Character.isLetter(run.text().charAt(0))
                ? "mi"
                : Character.isDigit(run.text().charAt(0)) ? "mn" : "mo",
            run.text());
      }
    } else if (term instanceof Term.Row row) {
      nest("mrow", row.terms(), out);
    } else if (term instanceof Term.Scripts scripts) {
      nest("msubsup", List.of(scripts.base(), scripts.below(), scripts.above()), out);
    } else if (term instanceof Term.Fraction fraction) {
      nest("mfrac", List.of(fraction.top(), fraction.bottom()), out);
    } else if (term instanceof Term.Root root) {
      nest("msqrt", List.of(root.inner()), out);
    }
  }

  private static void nest(String name, List<Term> terms, Markup out) {
    out.open(name);
    terms.forEach(term -> print(term, out));
    out.close();
  }
}
