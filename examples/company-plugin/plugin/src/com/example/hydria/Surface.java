package com.example.hydria;

import java.util.List;
import java.util.Optional;
import org.hydria.core.edit.CustomField;
import org.hydria.core.edit.PluginValues;
import org.hydria.core.text.Message;
import org.hydria.model.Pipe;
import org.osgi.service.component.annotations.Component;

/** The plug-in's own data: what each pipe is laid under. It gets a field in Properties. */
@Component
public final class Surface implements CustomField {
  static final List<String> KINDS = List.of("asphalt", "paving", "soil");

  private static final PluginValues VALUES = new PluginValues("com.example.hydria");
  private static final String KEY = "surface";

  static Optional<String> of(Pipe pipe) {
    return VALUES.get(pipe, KEY);
  }

  static void set(Pipe pipe, String kind) {
    VALUES.put(pipe, KEY, kind);
  }

  @Override
  public PluginValues values() {
    return VALUES;
  }

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public Message title() {
    return Message.of("Surface");
  }

  @Override
  public Class<Pipe> holder() {
    return Pipe.class;
  }

  @Override
  public List<String> choices() {
    return KINDS;
  }
}
