package org.cifra.report.words;

import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateModel;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cifra.report.document.Text;

/**
 * Turns a macro's output into text. Styles travel through it as noncharacters, like a {@link
 * Trace}.
 */
final class Styles {
  private static final String BOLD = "\uFDE2";
  private static final String CODE = "\uFDE3";
  private static final String REFERENCES = "\uFDE4";
  private static final String END = "\uFDE5";
  private static final String BREAK = "\uFDE6";
  private static final String CITATION = "\uFDE7";
  private static final Pattern MARKS = Pattern.compile("[\uFDE2-\uFDE7]");
  private static final Pattern SPAN =
      Pattern.compile("([\uFDE2-\uFDE4\uFDE7])([^\uFDE2-\uFDE7]*)\uFDE5|[^\uFDE2-\uFDE7]+");
  private static final Pattern BEFORE_PUNCTUATION =
      Pattern.compile("\\s*\n\\s*(?=[,.;:)](\\s|$|[,.;:)\uFDE2-\uFDE7]))");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern AROUND_MARKS =
      Pattern.compile(" (?=[\uFDE4-\uFDE6])|(?<=[\uFDE2-\uFDE4\uFDE6\uFDE7]) ");

  /** What a macro can call: b, code, see, br and cite. */
  static final Map<String, TemplateModel> DIRECTIVES =
      Map.of(
          "b",
          around(BOLD, END),
          "code",
          around(CODE, END),
          "see",
          around(REFERENCES, END),
          "br",
          around(BREAK, ""),
          "cite",
          around(CITATION, END));

  private Styles() {}

  private static TemplateDirectiveModel around(String open, String close) {
    return (environment, parameters, loopVariables, body) -> {
      environment.getOut().write(open);
      if (body != null) {
        body.render(environment.getOut());
      }
      environment.getOut().write(close);
    };
  }

  static String without(String fact) {
    return MARKS.matcher(fact).replaceAll("");
  }

  /** A macro's lines run on, with one space between words and none before a stop or a comma. */
  static Text text(String output) {
    String joined =
        SPACES.matcher(BEFORE_PUNCTUATION.matcher(output).replaceAll("")).replaceAll(" ").strip();
    return new Text(
        SPAN.matcher(AROUND_MARKS.matcher(joined).replaceAll("").replace(BREAK, "\n"))
            .results()
            .map(Styles::span)
            .toList());
  }

  private static Text.Span span(MatchResult found) {
    if (found.group(1) == null) {
      return new Text.Span(Text.Style.PLAIN, found.group());
    }
    Text.Style style =
        switch (found.group(1)) {
          case BOLD -> Text.Style.BOLD;
          case CODE -> Text.Style.CODE;
          case CITATION -> Text.Style.CITATION;
          default -> Text.Style.REFERENCES;
        };
    return new Text.Span(style, found.group(2));
  }
}
