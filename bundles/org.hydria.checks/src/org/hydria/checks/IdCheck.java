package org.hydria.checks;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.osgi.service.component.annotations.Component;

/** No two nodes, links or other elements of one family share an id. */
@Component
public final class IdCheck implements InputCheck {
  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    Set<ElementRef> taken = new HashSet<>();
    for (Element element : Designs.only(Element.class, design.eContents())) {
      ElementRef reference = ElementRef.of(element);
      if (!taken.add(reference)) {
        findings.accept(
            Finding.error(
                "data.duplicate-id",
                element,
                Message.of(
                    "More than one {0} has the id “{1}”", reference.kind(), reference.id())));
      }
    }
  }
}
