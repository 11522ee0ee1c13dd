package org.hydria.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.tests.support.Data;
import org.junit.jupiter.api.Test;

/**
 * What plug-ins were compiled against is still there, and their classes need no new method. After
 * adding to the API, append the lines that the failure lists to {@code api.txt}; never remove one.
 */
class ApiTest {
  static Set<String> signatures() {
    Set<String> lines = new TreeSet<>();
    for (JavaClass type : new ClassFileImporter().importPackages("org.hydria.core")) {
      Class<?> api = type.getPackageName().endsWith(".internal") ? Object.class : type.reflect();
      if (api != Object.class
          && Stream.<Class<?>>iterate(api, Objects::nonNull, Class::getEnclosingClass)
              .allMatch(each -> Modifier.isPublic(each.getModifiers()))) {
        Stream.<Member[]>of(
                api.getDeclaredConstructors(), api.getDeclaredMethods(), api.getDeclaredFields())
            .flatMap(Stream::of)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
            .forEach(
                member ->
                    lines.add(
                        api.getName().substring("org.hydria.core.".length())
                            + " "
                            + member
                                .toString()
                                .replace(api.getName() + ".", "")
                                .replaceAll("public |final |synchronized |\\b[a-z]+\\.", "")));
      }
    }
    return lines;
  }

  @Test
  void nothingReleasedIsLostAndNoInterfaceAsksForMore() throws IOException {
    List<String> released = Files.readAllLines(Data.OWN.resolve("api.txt"));
    Set<String> now = signatures();
    assertEquals(List.of(), released.stream().filter(line -> !now.contains(line)).toList(), "Lost");
    Set<String> types =
        released.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
    released.forEach(now::remove);
    assertEquals(
        List.of(),
        now.stream()
            .filter(line -> line.contains(" abstract ") && types.contains(line.split(" ")[0]))
            .toList(),
        "Give these a default");
    assertEquals("", String.join("\n", now), "Not yet in api.txt");
  }
}
