package org.hydria.core.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Origin;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The XMI of a design. References are written as {@code node/J1}, never by position. Where an
 * unfinished design repeats an id, the later holders are {@code node/J1~2} and so on.
 */
@NonNullByDefault({})
final class DesignResource extends XMIResourceImpl {
  private static final String ESCAPED = "%#:?~&<>\"'";

  /** Every part by its fragment, kept only while a load or a save runs. */
  private Map<String, EObject> parts;

  private Map<EObject, String> fragments;

  /** Another file, such as a diagram's, asks for its references one by one. */
  private Map<String, EObject> lastIndex = Map.of();

  DesignResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);

    getDefaultLoadOptions()
        .put(
            OPTION_PARSER_FEATURES,
            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
  }

  /** Lets any EMF tool open a {@code .hydria} file. */
  public static final class Factory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
      return new DesignResource(uri);
    }
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new SAXXMIHandler(resource, helper, options) {
          /** EMF would try to download the schema of a namespace that it doesn't know. */
          @Override
          protected EPackage getPackageForURI(String namespace) {
            return HydriaPackage.eNS_URI.equals(namespace) ? HydriaPackage.eINSTANCE : null;
          }

          @Override
          public void endDocument() {
            parts = index();
            try {
              super.endDocument();
              if (getURI().isFile()) {
                Designs.only(Design.class, getContents())
                    .forEach(design -> Origin.set(design, Path.of(getURI().toFileString())));
              }
            } finally {
              parts = null;
            }
          }
        };
      }
    };
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    fragments = invert(index());
    try {
      super.doSave(out, options);
    } finally {
      fragments = null;
    }
  }

  @Override
  public String getURIFragment(EObject object) {
    if (!(object instanceof Element)) {
      return super.getURIFragment(object);
    }
    if (fragments != null) {
      return fragments.getOrDefault(object, fragment(object));
    }
    String id = ElementRef.of(object).id();
    long earlier =
        object.eContainer() == null
                || !(object.eContainer().eGet(object.eContainingFeature())
                    instanceof List<?> siblings)
            ? 0
            : Designs.only(Element.class, siblings).stream()
                .takeWhile(other -> other != object)
                .filter(other -> id.equals(Objects.toString(other.getId(), "")))
                .count();
    return earlier == 0 ? fragment(object) : fragment(object) + "~" + (earlier + 1);
  }

  @Override
  public EObject getEObject(String fragment) {
    if (fragment.startsWith("/")) {
      return super.getEObject(fragment);
    }
    if (parts != null) {
      return parts.computeIfAbsent(fragment, DesignResource::standIn);
    }
    EObject known = lastIndex.get(fragment);
    if (known == null || known.eResource() != this || !getURIFragment(known).equals(fragment)) {
      lastIndex = index();
    }
    return lastIndex.get(fragment);
  }

  private Map<String, EObject> index() {
    Map<String, EObject> index = new HashMap<>();
    Map<String, Integer> holders = new HashMap<>();
    for (EObject root : getContents()) {
      for (EObject part : root.eContents()) {
        String fragment = fragment(part);
        int holder = holders.merge(fragment, 1, Integer::sum);
        index.put(holder == 1 ? fragment : fragment + "~" + holder, part);
      }
    }
    return index;
  }

  private static Map<EObject, String> invert(Map<String, EObject> index) {
    Map<EObject, String> inverse = new HashMap<>();
    index.forEach((fragment, part) -> inverse.put(part, fragment));
    return inverse;
  }

  private static String fragment(EObject part) {
    var escaped = new StringBuilder();
    for (char c : ElementRef.of(part).toString().toCharArray()) {
      if (c <= ' ' || ESCAPED.indexOf(c) >= 0) {
        escaped.append(String.format(Locale.ROOT, "%%%02X", (int) c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  private static EObject standIn(String fragment) {
    ElementRef wanted = ElementRef.parse(URI.decode(fragment));
    for (EClass type : Features.concreteKinds(HydriaPackage.Literals.ELEMENT)) {
      if (ElementRef.kindOf(type).equals(wanted.kind())) {
        return ElementIndex.missing(type, wanted.id());
      }
    }
    return null;
  }
}
