package org.cifra.report.render;

import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;

/** Fills in the one set of templates that gives both forms. They escape all text by default. */
final class Templates {
  private static final Configuration CONFIGURATION = configuration();

  private Templates() {}

  static String fill(Page page) {
    StringWriter markup = new StringWriter();
    try {
      CONFIGURATION.getTemplate("report.ftlh").process(Map.of("page", page), markup);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("the report's templates failed: " + e.getMessage(), e);
    }
    return markup.toString();
  }

  private static Configuration configuration() {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setClassForTemplateLoading(Templates.class, "/org/cifra/templates");
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("0.##");
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    return configuration;
  }
}
