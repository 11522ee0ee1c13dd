package org.hydria.report.formats;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydria.report.document.Term;
import org.hydria.report.drawing.Drawing;
import org.hydria.report.drawing.Face;

/**
 * A formula as marks about its baseline, which is at y = 0.
 *
 * @param rise how far it reaches above the baseline
 * @param drop how far below
 */
record Typeset(Drawing marks, double width, double rise, double drop) {
  private static final double SCRIPT = 0.72;
  private static final Drawing.Pen RULE = Drawing.Pen.solid(Drawing.INK, 0.5);

  static Typeset of(Term term, double size) {
    if (term instanceof Term.Row row) {
      return row(row.terms(), size);
    } else if (term instanceof Term.Scripts scripts) {
      return scripts(
          of(scripts.base(), size),
          of(scripts.below(), SCRIPT * size),
          of(scripts.above(), SCRIPT * size),
          size);
    } else if (term instanceof Term.Fraction fraction) {
      return fraction(of(fraction.top(), size), of(fraction.bottom(), size), size);
    } else if (term instanceof Term.Root root) {
      return root(of(root.inner(), size), size);
    }
    var run = (Term.Run) term;
    var style =
        new Drawing.Style(
            !Face.SERIF.covers(run.text())
                ? Face.PLAIN
                : run.isVariable() ? Face.ITALIC : Face.SERIF,
            size,
            Drawing.INK);
    var marks = new Drawing(0, 0);
    marks.text(style, run.text(), 0, 0, 0, 0);
    return new Typeset(
        marks,
        style.width(run.text()) + (run.isVariable() ? 0.04 * size : 0),
        0.76 * size,
        0.22 * size);
  }

  /** Brackets are drawn as tall as the tallest term of their row. */
  private static Typeset row(List<Term> terms, double size) {
    List<Typeset> parts = terms.stream().map(term -> of(term, size)).toList();
    double rise = parts.stream().mapToDouble(Typeset::rise).max().orElse(0);
    double drop = parts.stream().mapToDouble(Typeset::drop).max().orElse(0);
    var marks = new Drawing(0, 0);
    double x = 0;
    for (int i = 0; i < parts.size(); i++) {
      int side = terms.get(i) instanceof Term.Run run ? "()".indexOf(run.text()) : -1;
      if (side >= 0 && enclosesFraction(terms, i, 1 - 2 * side)) {
        double middle = x + parts.get(i).width / 2;
        marks.line(
            Drawing.Pen.solid(Drawing.INK, 0.7),
            IntStream.rangeClosed(-8, 8)
                .mapToDouble(step -> step / 8.0)
                .flatMap(
                    t ->
                        DoubleStream.of(
                            middle + (2 * side - 1) * 0.3 * size * (0.5 - t * t),
                            (drop - rise) / 2 + t * (rise + drop) / 2))
                .toArray());
      } else {
        marks.add(parts.get(i).marks, x, 0);
      }
      x += parts.get(i).width;
    }
    return new Typeset(marks, x, rise, drop);
  }

  private static boolean enclosesFraction(List<Term> terms, int bracket, int way) {
    return IntStream.iterate(
            bracket + way,
            i ->
                i >= 0
                    && i < terms.size()
                    && !terms.get(i).equals(new Term.Run(way > 0 ? ")" : "(")),
            i -> i + way)
        .anyMatch(i -> terms.get(i) instanceof Term.Fraction);
  }

  private static Typeset scripts(Typeset base, Typeset below, Typeset above, double size) {
    double up = base.rise - 0.36 * size;
    base.marks.add(below.marks, base.width, 0.22 * size);
    base.marks.add(above.marks, base.width, -up);
    return new Typeset(
        base.marks,
        base.width + Math.max(below.width, above.width),
        Math.max(base.rise, up + above.rise),
        Math.max(base.drop, 0.22 * size + below.drop));
  }

  private static Typeset fraction(Typeset top, Typeset bottom, double size) {
    double axis = 0.31 * size;
    double gap = 0.16 * size;
    double width = Math.max(top.width, bottom.width) + 0.4 * size;
    var marks = new Drawing(0, 0);
    marks.add(top.marks, (width - top.width) / 2, -axis - gap - top.drop);
    marks.add(bottom.marks, (width - bottom.width) / 2, -axis + gap + bottom.rise);
    marks.line(RULE, 0.1 * size, -axis, width - 0.1 * size, -axis);
    return new Typeset(
        marks, width, axis + gap + top.drop + top.rise, gap - axis + bottom.rise + bottom.drop);
  }

  private static Typeset root(Typeset inner, double size) {
    double top = inner.rise + 0.15 * size;
    var marks = new Drawing(0, 0);
    marks.add(inner.marks, 0.7 * size, 0);
    marks.line(
        RULE,
        0,
        inner.drop - 0.45 * size,
        0.15 * size,
        inner.drop - 0.55 * size,
        0.35 * size,
        inner.drop,
        0.6 * size,
        -top,
        inner.width + 0.8 * size,
        -top);
    return new Typeset(marks, inner.width + 0.9 * size, top + 0.1 * size, inner.drop);
  }
}
