package org.hydria.report.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.eclipse.jdt.annotation.Nullable;

/** The DejaVu faces that drawings and the PDF are set in. They need no font on the machine. */
public enum Face {
  PLAIN("DejaVuSansCondensed"),
  BOLD("DejaVuSansCondensed-Bold"),
  SERIF("DejaVuSerif"),
  ITALIC("DejaVuSerif-Italic");

  private static final char UNKNOWN = '\uFFFD';

  private final String file;
  private final Map<Integer, Double> widths = new ConcurrentHashMap<>();
  private @Nullable TrueTypeFont font;

  Face(String file) {
    this.file = file;
  }

  /** A copy of the font for the caller to keep and close. */
  public TrueTypeFont open() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            Face.class.getResourceAsStream(
                "/net/sf/jasperreports/fonts/dejavu/" + file + ".ttf"))) {
      TrueTypeFont opened = new TTFParser().parse(new RandomAccessReadBuffer(in));
      opened.setEnableGsub(false);
      return opened;
    }
  }

  public double width(String text, double size) {
    return size * text.codePoints().mapToDouble(letter -> Math.abs(advance(letter))).sum();
  }

  public boolean covers(String text) {
    return text.codePoints().allMatch(letter -> advance(letter) >= 0);
  }

  /** The text with a sign in place of each letter that the face lacks. */
  public String covered(String text) {
    return covers(text)
        ? text
        : text.codePoints()
            .map(letter -> advance(letter) < 0 ? UNKNOWN : letter)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
  }

  /** Breaks text at spaces, and within a word that is too long. */
  public List<String> wrap(String text, double size, double room) {
    if (width(text, size) <= room) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    int start = 0;
    double used = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      used += size * Math.abs(advance(text.codePointAt(at)));
      if (used > room && at > start && text.charAt(at) != ' ') {
        int space = text.lastIndexOf(' ', at);
        lines.add(text.substring(start, space > start ? space : at));
        start = space > start ? space + 1 : at;
        used = width(text.substring(start, text.offsetByCodePoints(at, 1)), size);
      }
    }
    lines.add(text.substring(start));
    return lines;
  }

  /** The letters at a size of 1, from the origin, with y downwards. */
  synchronized Path2D outline(String text) throws IOException {
    var path = new Path2D.Double();
    double x = 0;
    for (int letter : covered(text).codePoints().toArray()) {
      GlyphData glyph =
          font().getGlyph().getGlyph(font().getUnicodeCmapLookup().getGlyphId(letter));
      double scale = 1.0 / font().getUnitsPerEm();
      if (glyph != null) {
        path.append(
            glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
      }
      x += Math.abs(advance(letter));
    }
    return path;
  }

  /** Negative for a letter that is lacking. */
  private double advance(int letter) {
    return widths.computeIfAbsent(letter, this::measure);
  }

  private synchronized double measure(int letter) {
    try {
      int glyph = font().getUnicodeCmapLookup().getGlyphId(letter);
      return glyph == 0 ? -1 : (double) font().getAdvanceWidth(glyph) / font().getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private TrueTypeFont font() throws IOException {
    TrueTypeFont known = font;
    if (known == null) {
      known = open();
      font = known;
    }
    return known;
  }
}
