package org.cifra.report.words;

import static java.util.Objects.requireNonNull;

import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cifra.input.Warning;
import org.cifra.report.document.Text;
import org.cifra.report.template.TemplateSet;
import org.cifra.report.template.TimeLimit;

/** Gives the report its words: each interface marked {@link WordsIn} is answered by its file. */
public final class Wording {
  private static final Macros BUILT_IN = new Macros(Map.of());

  private final TemplateSet set;
  private final HouseWords house;
  private final Macros macros;
  private final Map<Macros.Call, Speech> said = new ConcurrentHashMap<>();

  public Wording(TemplateSet set) {
    this.set = set;
    house = HouseWords.of(set);
    macros = house.texts().isEmpty() ? BUILT_IN : new Macros(house.texts());
  }

  public List<Warning> warnings() {
    return house.warnings();
  }

  public <W> W of(Class<W> words, Setting setting) {
    String file = requireNonNull(words.getAnnotation(WordsIn.class), words.getName()).value();
    return words.cast(
        Proxy.newProxyInstance(
            words.getClassLoader(),
            new Class<?>[] {words},
            (proxy, method, facts) ->
                said.computeIfAbsent(
                        new Macros.Call(file, method.getName(), byName(method, facts), setting),
                        this::speak)
                    .as(method.getReturnType())));
  }

  private static Map<String, Object> byName(Method method, Object[] facts) {
    Map<String, Object> named = new HashMap<>();
    for (int i = 0; i < method.getParameterCount(); i++) {
      named.put(method.getParameters()[i].getName(), facts[i]);
    }
    return named;
  }

  /** A user's words are held against the built-in ones, so that they can hide no result. */
  private Speech speak(Macros.Call call) {
    Speech usual = speak(BUILT_IN, call);
    if (!macros.changed(call.file())) {
      return usual;
    }
    Speech own = speak(macros, call);
    own.hides(usual)
        .ifPresent(
            what -> {
              throw mistake(call, what + ", and no template may hide a result");
            });
    return own.over(usual);
  }

  private Speech speak(Macros speaker, Macros.Call call) {
    FactModels models = new FactModels(call.setting().shown());
    Map<String, Text> parts = new HashMap<>();
    TimeLimit.Work work = out -> speaker.call(call, models, parts, out);
    try {
      String rest =
          speaker == BUILT_IN
              ? work.written()
              : TimeLimit.USUAL.await(work).orElseThrow(() -> mistake(call, "it does not end"));
      parts.put("", Styles.text(rest));
      return new Speech(parts, models.causes());
    } catch (TemplateException e) {
      throw set.mistake(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @SuppressWarnings("deprecation") // As in Macros.
  private RuntimeException mistake(Macros.Call call, String what) {
    String file =
        house.texts().containsKey(call.file())
            ? call.file()
            : house.texts().keySet().stream()
                .filter(Macros.SHARED::contains)
                .findFirst()
                .orElseThrow();
    var macro = macros.in(TemplateSet.OWN_PREFIX + Macros.FOLDER + file).get(call.macro());
    return set.mistake(
        set.place(Macros.FOLDER + file, macro == null ? 0 : macro.getBeginLine()),
        "in \"" + call.macro() + "\", " + what);
  }
}
