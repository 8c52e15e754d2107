package org.cifra.report.template;

import freemarker.cache.StringTemplateLoader;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.core._CoreAPI;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.input.TemporaryFolder;

/**
 * Fills in the one set of templates that gives both the HTML and the PDF. They escape all text by
 * default, and run in a sandbox.
 */
public final class Templates {
  private final TemplateSet set;
  private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

  private final TimeLimit timeLimit;
  private final Set<String> interruptible = new HashSet<>();

  public Templates(TemplateSet set) {
    this(set, TimeLimit.USUAL);
  }

  Templates(TemplateSet set, TimeLimit timeLimit) {
    this.set = set;
    this.timeLimit = timeLimit;
    StringTemplateLoader loader = new StringTemplateLoader();
    set.sources().forEach(source -> loader.putTemplate(source.name(), source.text()));
    DefaultObjectWrapperBuilder wrapper =
        new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_34);
    wrapper.setMemberAccessPolicy(new Exposed());
    configuration.setTemplateLoader(loader);
    configuration.setObjectWrapper(wrapper.build());
    configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
    configuration.setLocale(Locale.ROOT);
    configuration.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("0.##");
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    configuration.setShowErrorTips(false);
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
        throw mistake(set.place(source.name(), e.getLineNumber()), e.getEditorMessage());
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
      if (set.own().findAny().isEmpty()) {
        StringWriter markup = new StringWriter();
        work.writeTo(markup);
        return markup.toString();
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
      throw mistake(
          set.place(
              String.valueOf(e.getTemplateSourceName()),
              Objects.requireNonNullElse(e.getLineNumber(), 0)),
          e.getMessageWithoutStackTop());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * FreeMarker offers this only through its internal API. Without it a loop would spin on unseen.
   */
  private synchronized void makeInterruptible() throws IOException {
    for (TemplateSet.Source source :
        set.own().filter(one -> !one.name().endsWith(".css")).toList()) {
      if (interruptible.add(source.name())) {
        _CoreAPI.addThreadInterruptedChecks(configuration.getTemplate(source.name()));
      }
    }
  }

  /** For a mistake in the markup, which some text of a template may have caused. */
  public RuntimeException mistakeNear(String clue, String message) {
    return mistake(
        set.own().findAny().isPresent() ? set.blame(clue) : Place.of("templates"), message);
  }

  private RuntimeException mistake(Place place, String message) {
    String brief =
        message
            .strip()
            .replaceFirst("(?s)\\s*(Was expecting|The name was interpreted|\\n----).*", "")
            .replaceAll("\\s+", " ")
            .replaceFirst("[.:]$", "");
    return set.own().findAny().isEmpty()
        ? new IllegalStateException("the built-in templates failed at " + place + ": " + message)
        : new Refusal(
            place,
            "this template has a mistake: "
                + brief
                + ". Correct it, or remove the file to use the built-in one.");
  }
}
