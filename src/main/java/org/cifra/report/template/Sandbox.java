package org.cifra.report.template;

import freemarker.cache.StringTemplateLoader;
import freemarker.core.TemplateClassResolver;
import freemarker.core._CoreAPI;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.Template;
import freemarker.template.TemplateExceptionHandler;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;

/** FreeMarker as users' templates get it: with no classes, files or locale of the machine. */
public final class Sandbox {
  private Sandbox() {}

  /** It can load these texts, by their names, and nothing else. */
  public static Configuration of(Map<String, String> texts) {
    StringTemplateLoader loader = new StringTemplateLoader();
    texts.forEach(loader::putTemplate);
    DefaultObjectWrapperBuilder wrapper =
        new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_34);
    wrapper.setMemberAccessPolicy(new Exposed());
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setTemplateLoader(loader);
    configuration.setObjectWrapper(wrapper.build());
    configuration.setLocale(Locale.ROOT);
    configuration.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("0.##");
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    configuration.setShowErrorTips(false);
    return configuration;
  }

  /**
   * FreeMarker offers this only through its internal API. Without it a loop would spin on unseen.
   */
  public static void makeInterruptible(Template template) {
    _CoreAPI.addThreadInterruptedChecks(template);
  }
}
