package org.hydria.ui;

import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.hydria.core.check.Severity;
import org.osgi.framework.FrameworkUtil;

/** Hydria's icons, by the name of their file in this bundle. For the UI thread. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElse(ImageDescriptor.getMissingImageDescriptor());
  }

  /** A shared image, which must not be disposed. */
  public static Image of(String name) {
    String key = Icons.class.getName() + name;
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(name));
    }
    return registry.get(key);
  }

  public static Image of(EClass type) {
    String name = type.getName().toLowerCase(Locale.ROOT);
    return of(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg") != null
            ? name
            : "settings");
  }

  public static Image of(Severity severity) {
    return of(severity.word());
  }
}
