package org.hydria.report.drawing;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML, and HTML that is XML too. All text and attributes are escaped. */
public final class Markup {
  private final XMLStreamWriter xml;

  private interface Step {
    void run() throws XMLStreamException;
  }

  public Markup(OutputStream out) throws IOException {
    try {
      xml =
          XMLOutputFactory.newDefaultFactory()
              .createXMLStreamWriter(
                  new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** A line such as a DOCTYPE, which is not escaped. */
  public Markup prologue(String line) {
    return write(() -> xml.writeDTD(line + "\n"));
  }

  /** The attributes are names and values in turn. */
  public Markup open(String name, Object... attributes) {
    return write(() -> xml.writeStartElement(name)).with(attributes);
  }

  public Markup empty(String name, Object... attributes) {
    return write(() -> xml.writeEmptyElement(name)).with(attributes);
  }

  public Markup text(String text) {
    return write(() -> xml.writeCharacters(text));
  }

  /** An element that holds only text. */
  public Markup leaf(String name, String text, Object... attributes) {
    return open(name, attributes).text(text).close();
  }

  public Markup close() {
    return write(xml::writeEndElement);
  }

  public Markup close(int count) {
    IntStream.range(0, count).forEach(each -> close());
    return this;
  }

  /** Closes all that is open, and leaves the stream open. */
  public void finish() {
    write(xml::writeEndDocument).write(xml::flush);
  }

  /** To two decimals, with a point. */
  public static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  public static String colour(int rgb) {
    return HexFormat.of().toHexDigits(rgb).substring(2);
  }

  private Markup with(Object[] attributes) {
    return write(
        () -> {
          for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(
                (String) attributes[i],
                attributes[i + 1] instanceof Double value
                    ? number(value)
                    : attributes[i + 1].toString());
          }
        });
  }

  private Markup write(Step step) {
    try {
      step.run();
      return this;
    } catch (XMLStreamException e) {
      throw new UncheckedIOException(new IOException(e));
    }
  }
}
