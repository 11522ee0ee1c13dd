package org.hydria.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Language;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.model.HydriaPackage;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;

/** The phrase table keeps up with the model and the messages. */
class GreekTest {
  private static final Language GREEK = Language.of("el", Installed.ALL);

  /** Symbols and names need no translation, so only text with a word in lower case counts. */
  private static List<String> unknown(Stream<String> phrases) {
    return phrases
        .filter(
            phrase -> phrase.matches(".*(\\b[a-z]{4}|^[A-Z][a-z]{3,}$).*") && !GREEK.knows(phrase))
        .distinct()
        .toList();
  }

  @Test
  void everyLabelAndTooltipOfTheModelIsKnown() {
    assertEquals(
        List.of(),
        unknown(
            Designs.only(EClass.class, HydriaPackage.eINSTANCE.getEClassifiers()).stream()
                .flatMap(type -> type.getEStructuralFeatures().stream())
                .flatMap(
                    feature ->
                        Stream.of(Features.label(feature), Features.documentation(feature)))));
  }

  @Test
  void everySentenceOfTheSourceIsKnown() throws IOException {
    var sentence =
        Pattern.compile(
            "(?:Message|Texts)\\.of\\(\\s*\"([^\"\\\\]* [^\"\\\\]* [^\"\\\\]*)\"\\s*[,)]");
    List<String> phrases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Data.ROOT.resolve("bundles"))) {
      for (Path file :
          files
              .filter(each -> each.toString().matches("(?!.*hydria\\.cli.|.*Bench).*\\.java"))
              .toList()) {
        // A summary is for the command line's help alone.
        sentence
            .matcher(Files.readString(file).replaceAll("summary\\(\\) \\{[^}]*}", ""))
            .results()
            .forEach(found -> phrases.add(found.group(1)));
      }
    }
    assertTrue(phrases.size() > 300);
    assertEquals(List.of(), unknown(phrases.stream()));
  }

  @Test
  void aFindingHasGreekWordsAndCommasAndKeepsItsId() {
    Net net = new Net().reservoir("R", 100).junction("fire", 100.5, 0).pipe("P", "R", "fire");
    Elements.add(net.design(), HydriaPackage.Literals.CRITERIA);
    assertTrue(
        GREEK
            .say(net.findings().get(0).message())
            .startsWith("Κόμβος δικτύου fire: η πίεση -0,50 m"));
  }
}
