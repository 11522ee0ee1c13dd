package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;
import static org.hydria.sirius.Reflection.get;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.values.Designs;
import org.hydria.ui.Texts;

/**
 * Puts the viewpoint's tools, layers and headings into the IDE's language. Sirius would take them
 * from the system's locale, which Hydria's choice of language does not change.
 */
final class Translation {
  private static final Pattern NAME_AND_UNIT = Pattern.compile("(.*?)( \\(.*\\))?");

  private Translation() {}

  /** Changes the session's own copy of the viewpoint, which is never saved. */
  static void apply(Object session) {
    for (EObject viewpoint :
        Designs.only(
            EObject.class, Reflection.list(call(session, "getSelectedViewpoints", false)))) {
      if (Sirius.VIEWPOINT.equals(get(viewpoint, "name"))) {
        viewpoint
            .eAllContents()
            .forEachRemaining(
                part -> {
                  translate(part, "label");
                  translate(part, "headerLabelExpression");
                });
      }
    }
  }

  private static void translate(EObject part, String feature) {
    if (get(part, feature) instanceof String english && !english.startsWith("aql:")) {
      Matcher words = NAME_AND_UNIT.matcher(english);
      if (words.matches()) {
        part.eSetDeliver(false);
        Reflection.set(
            part, feature, Texts.label(words.group(1)) + english.substring(words.end(1)));
        part.eSetDeliver(true);
      }
    }
  }
}
