package org.cifra.report.template;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifra.input.Place;
import org.cifra.input.TemporaryFolder;

/**
 * Fills in the one set of templates that gives both the HTML and the PDF. They escape all text by
 * default, and run in a sandbox.
 */
public final class Templates {
  private final TemplateSet set;
  private final Configuration configuration;

  private final TimeLimit timeLimit;
  private final Set<String> interruptible = new HashSet<>();

  public Templates(TemplateSet set) {
    this(set, TimeLimit.USUAL);
  }

  Templates(TemplateSet set, TimeLimit timeLimit) {
    this.set = set;
    this.timeLimit = timeLimit;
    configuration =
        Sandbox.of(
            set.sources().stream()
                .collect(Collectors.toMap(TemplateSet.Source::name, TemplateSet.Source::text)));
    configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
  }

  /** Refuses a user's template that does not parse, before any time is spent on the analyses. */
  public static TemplateSet checked(TemplateSet set) {
    new Templates(set).parseOwn();
    return set;
  }

  private void parseOwn() {
    for (TemplateSet.Source source : set.own().toList()) {
      try {
        if (source.name().endsWith(".css")) {
          Guard.checkBraces(source, set);
        } else {
          configuration.getTemplate(source.name());
        }
      } catch (ParseException e) {
        throw set.mistake(set.place(source.name(), e.getLineNumber()), e.getEditorMessage());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The markup, whose numbers still have their {@link Trace}. */
  public String fill(Page page) {
    TimeLimit.Work work =
        out -> configuration.getTemplate("report.ftlh").process(Map.of("page", page), out);
    try {
      if (set.own().allMatch(source -> source.name().startsWith("words/"))) {
        return work.written();
      }
      // Drawing can rightly take long, so it is done before the clock starts.
      page.drawAll();
      makeInterruptible();
      String markup =
          timeLimit
              .await(work)
              .orElseThrow(
                  () ->
                      mistakeNear(
                          "<#list",
                          "it does not end: a loop runs on, or a macro or an include calls"
                              + " itself"));
      Guard.check(markup, page, this);
      return markup;
    } catch (TemplateException e) {
      if (e.getCause() instanceof TemporaryFolder.Unusable ofMachine) {
        throw ofMachine;
      }
      throw set.mistake(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void makeInterruptible() throws IOException {
    for (TemplateSet.Source source :
        set.own().filter(one -> !one.name().endsWith(".css")).toList()) {
      if (interruptible.add(source.name())) {
        Sandbox.makeInterruptible(configuration.getTemplate(source.name()));
      }
    }
  }

  /** For a mistake in the markup, which some text of a template may have caused. */
  public RuntimeException mistakeNear(String clue, String message) {
    return set.mistake(
        set.own().findAny().isPresent() ? set.blame(clue) : Place.of("templates"), message);
  }
}
