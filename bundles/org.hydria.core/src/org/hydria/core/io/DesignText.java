package org.hydria.core.io;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hydria.core.text.Message;
import org.hydria.model.HydriaPackage;

/** Makes sure that a file is whole XML in this version's namespace, before EMF is given it. */
final class DesignText {
  private static final String NAMESPACE_STEM = "urn:hydria:model:";
  private static final Pattern CONFLICT_MARK = Pattern.compile("(<{7}|={7}|>{7})( .*)?");

  private DesignText() {}

  /** The file's text, without its XML declaration but with its lines where they were. */
  static String of(Path path, byte[] bytes) throws InputException {
    String text =
        TextFile.decode(path, bytes).text().replaceFirst("\\A(\\s*)<\\?xml[^>]*\\?>", "$1");
    if (text.isBlank()) {
      throw new InputException(path, Message.of("the file is empty"));
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    boolean ours = false;
    int depth = 0;
    int links = 0;
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
          throw new InputException(
              path,
              xml.getLocation().getLineNumber(),
              Message.of("it has a DOCTYPE, which no Hydria model has"));
        } else if (event == XMLStreamConstants.START_ELEMENT && !ours) {
          requireOurRoot(path, xml);
          ours = true;
        }
        depth +=
            event == XMLStreamConstants.START_ELEMENT
                ? 1
                : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (event == XMLStreamConstants.START_ELEMENT) {
          links += xml.getLocalName().equals("links") ? 1 : 0;
          requireModest(path, xml, depth, links);
        }
      }
      return text;
    } catch (XMLStreamException e) {
      throw malformed(path, text, ours, e);
    }
  }

  private static void requireOurRoot(Path path, XMLStreamReader xml) throws InputException {
    String namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    int line = xml.getLocation().getLineNumber();
    if (!namespace.startsWith(NAMESPACE_STEM) || !xml.getLocalName().equals("Design")) {
      throw new InputException(
          path,
          line,
          Message.of(
              "it is not a Hydria model: it is XML that starts with <{0}>", xml.getLocalName()));
    } else if (!namespace.equals(HydriaPackage.eNS_URI)) {
      throw new InputException(
          path,
          line,
          Message.of(
              "it is in format {0}, from a newer Hydria. This one reads format {1}",
              namespace.substring(NAMESPACE_STEM.length()),
              HydriaPackage.eNS_URI.substring(NAMESPACE_STEM.length())));
    }
  }

  private static InputException malformed(
      Path path, String text, boolean ours, XMLStreamException failure) {
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (CONFLICT_MARK.matcher(lines.get(i).strip()).matches()) {
        return new InputException(
            path,
            i + 1,
            Message.of(
                "it has the marks of a merge conflict. Resolve the conflict, and open it again"));
      }
    }
    int line = failure.getLocation() == null ? 0 : failure.getLocation().getLineNumber();
    if (!ours && !text.stripLeading().startsWith("<hydria:")) {
      return new InputException(path, line, Message.of("it is not a Hydria model"));
    } else if (!text.contains(":Design>")) {
      return new InputException(
          path, lines.size(), Message.of("the file is cut short: it ends before the design does"));
    }
    return new InputException(
        path,
        line,
        Message.of(
            "the XML is broken: {0}",
            String.valueOf(failure.getMessage()).replaceFirst("(?s).*?Message: ", "")));
  }

  private static void requireModest(Path path, XMLStreamReader xml, int depth, int links)
      throws InputException {
    int line = xml.getLocation().getLineNumber();
    Limits.requireLinks(path, line, links);
    if (depth > Limits.NESTING) {
      throw new InputException(
          path,
          line,
          Message.of("its elements stand more than 32 deep, the most that Hydria reads"));
    } else if (xml.getAttributeValue(null, "href") != null) {
      throw new InputException(
          path,
          line,
          Message.of("it refers to an element of another file, which no Hydria model does"));
    }
  }
}
