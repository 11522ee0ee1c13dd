package org.hydria.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.jdt.annotation.NonNull;
import org.hydria.core.Contributions;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;

/** The words by which people name tables, columns and kinds, in English and in Greek. */
final class Vocabulary {
  /** Each line has a key of ours, and then other names for it, as {@link #fold} leaves them. */
  private static final Map<String, List<String>> OTHER_NAMES =
      """
      id name code label no node junction pipe link nodeid pipeid linkid κωδικοσ ονομα ονομασια κομβοσ αγωγοσ κλαδοσ κωδικοσκομβου κωδικοσαγωγου
      owner id pipeid κλαδοσ
      class kind type τυποσ ειδοσ
      from fromnode start startnode node1 upstream απο αρχη  αποκομβο κομβοσαρχησ αναντη
      to tonode end endnode node2 downstream προσ εωσ τελοσ περασ προσκομβο κομβοστελουσ κομβοσπερατοσ καταντη
      elevation elev z ground groundlevel υψομετρο υψομετροεδαφουσ εδαφοσ
      x easting east χ τετμημενη
      y northing north ψ υ τεταγμενη
      demand basedemand ζητηση καταναλωση παροχη
      head φορτιο σταθμη πιεζομετρικοφορτιο
      length len l μηκοσ
      diameter diam dia d internaldiameter insidediameter innerdiameter διαμετροσ εσωτερικηδιαμετροσ
      nominalSize dn dnmm nominaldiameter φ ονομαστικηδιαμετροσ
      pressureClass pn κλαση ονομαστικηπιεση
      roughness ks τραχυτητα
      hazenWilliams hazenwilliamsc hwc c
      manning manningn n
      price costperm unitprice τιμη τιμημοναδοσ
      material mat υλικο
      name point σημειο
      chainage station distance χθ χιλιομετρικηθεση αποσταση
      description comment remarks notes περιγραφη σχολια παρατηρησεισ
      theta θ
      nodes junctions κομβοι
      links pipes αγωγοι σωληνεσ κλαδοι
      profile profiles μηκοτομη μηκοτομεσ
      PressureVessel vessel αεροφυλακιο
      Junction node κομβοσ
      Reservoir source πηγη ταμιευτηρασ
      true yes ναι 1
      false no οχι 0
      """
          .lines()
          .map(line -> List.of(line.split(" ")))
          .collect(
              Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));

  private static final java.util.regex.Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Language GREEK = Language.of("el", Contributions.installed());

  private Vocabulary() {}

  /** Letters and digits alone, in lower case and without accents. */
  static String fold(String text) {
    return IGNORED
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT)
        .replace('ς', 'σ');
  }

  /** What a thing may be called, the surest first. */
  static List<String> names(String key, Message title) {
    return Stream.concat(
            Stream.of(key, title.toString(), GREEK.say(title)).map(Vocabulary::fold),
            OTHER_NAMES.getOrDefault(key, List.of()).stream())
        .toList();
  }

  /** Which of some classes or literals a text names. */
  static <@NonNull T extends ENamedElement> Optional<T> choose(String text, List<T> choices) {
    String wanted = fold(text);
    return choices.stream()
        .filter(each -> each.getName().equalsIgnoreCase(wanted))
        .findFirst()
        .or(
            () ->
                choices.stream()
                    .filter(
                        each ->
                            names(each.getName(), Message.of(Features.label(each)))
                                .contains(wanted))
                    .findFirst());
  }
}
