package org.hydria.core.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.model.Design;

/** Loads and saves our own {@code .hydria} files. */
public final class DesignFiles {
  public static final String EXTENSION = "hydria";

  private DesignFiles() {}

  public static Design load(Path path) throws InputException {
    return load(path, Limits.bytes(path));
  }

  /** Reads what a file holds, or once held. */
  public static Design load(Path path, byte[] bytes) throws InputException {

    String text = DesignText.of(path, bytes);
    var resource = new DesignResource(URI.createFileURI(path.toAbsolutePath().toString()));
    try {
      resource.load(new URIConverter.ReadableInputStream(text, "UTF-8"), null);
    } catch (IOException | RuntimeException e) {
      throw explain(path, resource, e);
    }
    return Designs.complete((Design) resource.getContents().get(0));
  }

  /** The file's content. The same design always gives the same bytes. */
  public static byte[] bytes(Design design) throws IOException {
    if (!(design.eResource() instanceof DesignResource)) {
      new DesignResource(URI.createURI("design." + EXTENSION)).getContents().add(design);
    }
    var out = new ByteArrayOutputStream();
    try {
      design.eResource().save(out, null);
    } catch (RuntimeException e) {
      throw new IOException(e.getMessage(), e);
    }
    return out.toByteArray();
  }

  public static void save(Design design, Path path) throws IOException {
    AtomicFiles.write(path, bytes(design));
  }

  private static InputException explain(Path path, Resource resource, Exception failure) {
    Object fault = resource.getErrors().isEmpty() ? failure : resource.getErrors().get(0);
    int line = fault instanceof Resource.Diagnostic located ? located.getLine() : 0;
    Message cause;
    if (fault instanceof FeatureNotFoundException unknown) {
      cause =
          Message.of(
              "“{0}” is not a property of {1}",
              unknown.getName(),
              unknown.getObject() == null ? "" : Features.named(unknown.getObject()));
    } else if (fault instanceof ClassNotFoundException unknown) {
      cause = Message.of("“{0}” is not a kind of element that can stand here", unknown.getName());
    } else if (fault instanceof IllegalValueException illegal) {
      cause =
          Message.of(
              "the {0} of {1} can't be “{2}”",
              Features.noun(illegal.getFeature()),
              Features.named(illegal.getObject()),
              illegal.getValue() instanceof EObject target
                  ? Features.named(target)
                  : illegal.getValue());
    } else if (fault instanceof UnresolvedReferenceException unresolved) {
      cause = Message.of("“{0}” is not a reference such as node/J1", unresolved.getReference());
    } else {
      cause = Message.of("it is not a sound Hydria model: {0}", failure.getMessage());
    }
    return new InputException(path, line, cause);
  }
}
