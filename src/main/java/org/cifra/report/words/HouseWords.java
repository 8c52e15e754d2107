package org.cifra.report.words;

import static org.cifra.input.Fault.quote;

import freemarker.core.Macro;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cifra.input.Place;
import org.cifra.input.Resources;
import org.cifra.input.Warning;
import org.cifra.report.template.TemplateSet;

/**
 * A user's files of words, without the macros that this release cannot call. Those are set aside
 * with a warning, so that a house style outlives a change of wording.
 *
 * @param texts by their names under words/
 */
@SuppressWarnings("deprecation") // As in Macros.
record HouseWords(Map<String, String> texts, List<Warning> warnings) {
  static HouseWords of(TemplateSet set) {
    Map<String, String> given = new TreeMap<>();
    set.own()
        .filter(source -> source.name().startsWith(Macros.FOLDER) && source.name().endsWith(".ftl"))
        .forEach(
            source -> given.put(source.name().substring(Macros.FOLDER.length()), source.text()));
    HouseWords kept = new HouseWords(new TreeMap<>(), new ArrayList<>());
    if (!given.isEmpty()) {
      Macros macros = new Macros(given);
      given.forEach((name, text) -> kept.take(Macros.FOLDER + name, text, macros, set));
    }
    return kept;
  }

  private void take(String path, String text, Macros macros, TemplateSet set) {
    String name = path.substring(Macros.FOLDER.length());
    if (!Resources.under("templates/words").contains(name)) {
      warn(set.place(path, 0), "there is no such file of words");
      return;
    }
    Map<String, Macro> builtIn = macros.in(path);
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (Macro macro : macros.in(TemplateSet.OWN_PREFIX + path).values()) {
      Macro usual = builtIn.get(macro.getName());
      Place place = set.place(path, macro.getBeginLine());
      if (usual == null) {
        if (Pattern.compile("\\b" + Pattern.quote(macro.getName()) + "\\b")
                .matcher(text)
                .results()
                .count()
            < 2) {
          warn(place, "nothing calls " + quote(macro.getName()));
        }
      } else if (!List.of(usual.getArgumentNames())
          .containsAll(List.of(macro.getArgumentNames()))) {
        warn(
            place,
            quote(macro.getName())
                + " has only the facts ("
                + String.join(" ", usual.getArgumentNames())
                + ")");
        Collections.fill(lines.subList(macro.getBeginLine() - 1, macro.getEndLine()), "");
      }
    }
    texts.put(name, String.join("\n", lines));
  }

  private void warn(Place place, String why) {
    warnings.add(
        new Warning(
            place,
            "",
            why + ", so the built-in words are used. Compare with those of \"cifra templates\"."));
  }
}
