package org.hydria.core.edit;

import java.util.List;
import org.hydria.core.text.Message;
import org.hydria.model.Annotated;

/**
 * A plug-in's own value on elements, which gets a field in Properties. It is kept as text, by
 * {@link PluginValues}. Contribute one as an OSGi service.
 */
public interface CustomField {
  /** The plug-in's values, of which this is one. */
  PluginValues values();

  /** The name under which it is saved. It must never change. */
  String key();

  Message title();

  /** The class of the elements that have it, such as {@code Pipe.class}. */
  Class<? extends Annotated> holder();

  /** The texts that the field offers; empty where any may be typed. */
  default List<String> choices() {
    return List.of();
  }
}
