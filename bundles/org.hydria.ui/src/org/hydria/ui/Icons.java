package org.hydria.ui;

import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.hydria.core.check.Severity;
import org.osgi.framework.FrameworkUtil;

/** Hydria's icons, by the name of their file in this bundle. For the UI thread. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    ImageDescriptor drawn = plain(name);
    return Theme.DARK
        ? ImageDescriptor.createFromImageDataProvider(zoom -> lightened(drawn.getImageData(zoom)))
        : drawn;
  }

  /** Turns the dark slate of the outlines pale, and the pale blue of the fills dark. */
  private static ImageData lightened(ImageData image) {
    for (int i = 0;
        image != null && image.palette.isDirect && i < image.width * image.height;
        i++) {
      RGB rgb = image.palette.getRGB(image.getPixel(i % image.width, i / image.width));
      if (rgb.blue > rgb.red + 20 && rgb.blue < rgb.red + 60) {
        image.setPixel(
            i % image.width,
            i / image.width,
            image.palette.getPixel(
                new RGB(
                    255 - rgb.blue, Math.min(255, 275 - rgb.green), Math.min(255, 275 - rgb.red))));
      }
    }
    return image;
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

  /** As it is drawn, for use before the theme is known. */
  public static ImageDescriptor plain(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElse(ImageDescriptor.getMissingImageDescriptor());
  }
}
