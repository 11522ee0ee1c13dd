package org.hydria.core.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hydria.model.Annotated;
import org.hydria.model.HydriaFactory;
import org.hydria.model.PluginData;

/** One plug-in's own values on the design and its elements. They are saved with the model. */
public record PluginValues(String owner) {
  public Optional<String> get(Annotated holder, String key) {
    return Optional.ofNullable(all(holder).get(key));
  }

  /**
   * Every value that the plug-in keeps on the holder, in the order in which they were first put.
   */
  public Map<String, String> all(Annotated holder) {
    Map<String, String> values = new LinkedHashMap<>();
    for (PluginData data : holder.getPluginData()) {
      if (owner.equals(data.getOwner()) && data.getKey() != null && data.getValue() != null) {
        values.put(data.getKey(), data.getValue());
      }
    }
    return values;
  }

  public void remove(Annotated holder, String key) {
    holder
        .getPluginData()
        .removeIf(data -> owner.equals(data.getOwner()) && key.equals(data.getKey()));
  }

  public void put(Annotated holder, String key, String value) {
    for (PluginData data : holder.getPluginData()) {
      if (owner.equals(data.getOwner()) && key.equals(data.getKey())) {
        data.setValue(value);
        return;
      }
    }
    PluginData data = HydriaFactory.eINSTANCE.createPluginData();
    data.setOwner(owner);
    data.setKey(key);
    data.setValue(value);
    holder.getPluginData().add(data);
  }
}
