package org.cifra.report.words;

import freemarker.core.Macro;
import freemarker.template.Configuration;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleSequence;
import freemarker.template.Template;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cifra.input.Resources;
import org.cifra.report.document.Text;
import org.cifra.report.template.Sandbox;
import org.cifra.report.template.TemplateSet;

/** Calls the macros of templates/words: the built-in ones, and over them any of the user's. */
@SuppressWarnings("deprecation") // FreeMarker has no other way to learn a macro's parameters.
final class Macros {
  static final String FOLDER = "words/";

  /** Every macro can use what these define. */
  static final List<String> SHARED = List.of("grammar.ftl", "terms.ftl");

  private static final String CALLER = "call.ftl";
  private static final String CALL =
      "<#assign _><#list _files as _file><#include _file></#list></#assign><#if"
          + " _isFunction>${.vars[_name]?with_args(_inOrder)()}<#else><@.vars[_name]?with_args(_byName)/></#if>";

  private final Configuration configuration;
  private final Set<String> own;

  /** The user's texts are by their names under words/. */
  Macros(Map<String, String> own) {
    this.own = own.keySet();
    Map<String, String> texts = new HashMap<>(Map.of(CALLER, CALL));
    Resources.under("templates/words")
        .forEach(name -> texts.put(FOLDER + name, Resources.text("templates/words/" + name)));
    own.forEach((name, text) -> texts.put(TemplateSet.OWN_PREFIX + FOLDER + name, text));
    configuration = Sandbox.of(texts);
    own.keySet()
        .forEach(
            name -> Sandbox.makeInterruptible(template(TemplateSet.OWN_PREFIX + FOLDER + name)));
  }

  /** Whether a user's file has a say in the words of this one. */
  boolean changed(String file) {
    return own.contains(file) || SHARED.stream().anyMatch(own::contains);
  }

  /** The macros and functions of a file, by name. */
  Map<String, Macro> in(String path) {
    Map<String, Macro> macros = new TreeMap<>();
    for (Object macro : template(path).getMacros().values()) {
      macros.put(((Macro) macro).getName(), (Macro) macro);
    }
    return macros;
  }

  private Template template(String path) {
    try {
      return configuration.getTemplate(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes what the macro says, apart from its named parts, which are put in the map. */
  void call(Call call, FactModels models, Map<String, Text> parts, Writer out)
      throws TemplateException, IOException {
    List<String> files = Stream.concat(SHARED.stream(), Stream.of(call.file())).distinct().toList();
    SimpleHash variables = new SimpleHash(configuration.getObjectWrapper());
    Styles.DIRECTIVES.forEach(variables::put);
    variables.put("nbsp", "\u00a0");
    variables.put("the", new Parts(parts));
    variables.put("study", models.of(call.setting().study()));
    variables.put("endpoint", models.of(call.setting().endpoint()));
    List<String> paths = new ArrayList<>();
    files.forEach(file -> paths.add(FOLDER + file));
    files.stream()
        .filter(own::contains)
        .forEach(file -> paths.add(TemplateSet.OWN_PREFIX + FOLDER + file));
    Macro macro =
        paths.stream()
            .map(path -> template(path).getMacros().get(call.macro()))
            .filter(Objects::nonNull)
            .map(Macro.class::cast)
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> new IllegalStateException(call.file() + ": " + call.macro()));
    // A macro takes only the facts that it names, so a later release can offer more.
    SimpleHash byName = new SimpleHash(new LinkedHashMap<>(), configuration.getObjectWrapper());
    SimpleSequence inOrder = new SimpleSequence(configuration.getObjectWrapper());
    for (String name : macro.getArgumentNames()) {
      TemplateModel fact = models.of(call.facts().get(name));
      byName.put(name, fact);
      inOrder.add(fact);
    }
    variables.put("_files", paths);
    variables.put("_name", call.macro());
    variables.put("_isFunction", macro.isFunction());
    variables.put("_byName", byName);
    variables.put("_inOrder", inOrder);
    template(CALLER).process(variables, out);
  }

  /** A macro of a file under words/, with its facts by name. */
  record Call(String file, String macro, Map<String, Object> facts, Setting setting) {}

  /** The variable {@code the}, whose every member takes in the part of its name. */
  private record Parts(Map<String, Text> parts) implements TemplateHashModel {
    @Override
    public TemplateDirectiveModel get(String name) {
      return (environment, parameters, loopVariables, body) -> {
        StringWriter said = new StringWriter();
        if (body != null) {
          body.render(said);
        }
        parts.put(name, Styles.text(said.toString()));
      };
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }
}
