package org.cifra.report.words;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import freemarker.core.Macro;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.input.Resources;
import org.cifra.report.document.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the interfaces of words and their files to each other. */
class WordsTest {
  private static final Macros MACROS = new Macros(Map.of());

  private static final List<Class<?>> INTERFACES =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.cifra.report")
              .stream()
              .filter(type -> type.isAnnotatedWith(WordsIn.class))
              .<Class<?>>map(JavaClass::reflect)
              .toList();

  static Stream<Class<?>> interfaces() {
    return INTERFACES.stream();
  }

  private static String file(Class<?> words) {
    return words.getAnnotation(WordsIn.class).value();
  }

  @SuppressWarnings("deprecation")
  @ParameterizedTest
  @MethodSource("interfaces")
  void everyMethodHasAMacroThatTakesItsFactsAndSaysItsParts(Class<?> words) {
    Map<String, Macro> macros = new HashMap<>(MACROS.in("words/terms.ftl"));
    macros.putAll(MACROS.in("words/" + file(words)));
    for (Method method : words.getMethods()) {
      assertThat(macros).containsKey(method.getName());
      Macro macro = macros.get(method.getName());
      assertThat(macro.getArgumentNames())
          .as(method.toString())
          .isSubsetOf(Stream.of(method.getParameters()).map(Parameter::getName).toList());
      Class<?> type = method.getReturnType();
      if (type.isRecord() && type != Text.class) {
        List<String> parts =
            Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
        List<String> said =
            Pattern.compile("<@the\\.(\\w+)")
                .matcher(macro.getCanonicalForm())
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(said)
            .as(method.toString())
            .isSubsetOf(parts)
            .containsAll(type.getEnclosingClass() == null ? List.of("title") : parts);
      }
    }
  }

  @Test
  void everyFileIsUsedAndHidesNoSharedName() {
    Set<String> shared =
        Macros.SHARED.stream()
            .flatMap(name -> MACROS.in("words/" + name).keySet().stream())
            .collect(Collectors.toSet());
    for (String name : Resources.under("templates/words")) {
      if (!Macros.SHARED.contains(name)) {
        assertThat(interfaces().map(WordsTest::file)).contains(name);
        assertThat(MACROS.in("words/" + name).keySet())
            .as(name)
            .noneMatch(macro -> shared.contains(macro) && !macro.equals("labels"));
      }
    }
  }

  /** What is left are the messages about a user's templates. */
  @Test
  void javaHoldsNextToNoProse() throws IOException {
    long words = 0;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/cifra/report"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String code = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "");
        long own =
            Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*)\"")
                .matcher(code)
                .results()
                .map(found -> found.group(1))
                .filter(text -> text.matches("[^<]*[A-Za-z]{2} [a-z]{2}.*"))
                .mapToLong(text -> text.strip().split(" ").length)
                .sum();
        assertThat(own == 0 || !file.toString().matches(".*\\W(topic|section)\\W.*"))
            .as(file.toString())
            .isTrue();
        words += own;
      }
    }
    assertThat(words).isBetween(1L, 399L);
  }
}
