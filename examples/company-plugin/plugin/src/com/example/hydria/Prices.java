package com.example.hydria;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hydria.core.calculation.Catalogue;
import org.hydria.model.ProjectSize;
import org.osgi.service.component.annotations.Component;

/**
 * A price list, with made-up prices. Its material can be chosen for pipes, and by the optimiser.
 */
@Component
public final class Prices implements Catalogue {
  private static final double PN_16 = 16e5;
  private static final Map<Size, Double> PER_METRE =
      Map.of(
          new Size(90, PN_16, 0.0736), 21.0,
          new Size(110, PN_16, 0.09), 26.0,
          new Size(160, PN_16, 0.1308), 43.0,
          new Size(200, PN_16, 0.1636), 61.0);

  @Override
  public String material() {
    return "Example PE";
  }

  @Override
  public List<Size> sizes() {
    return PER_METRE.keySet().stream().sorted(Comparator.comparingDouble(Size::bore)).toList();
  }

  @Override
  public Properties properties() {
    return new Properties(1.1e9, 0.45, 1e-4);
  }

  @Override
  public double price(Size size, ProjectSize project) {
    return PER_METRE.getOrDefault(size, Double.NaN);
  }
}
