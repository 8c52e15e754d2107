package org.cifra.report.words;

import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.Keyword;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.stats.Estimate;
import org.jspecify.annotations.Nullable;

/** Hands facts to a macro as plain values, so that it can reach nothing behind them. */
final class FactModels {
  /** A coefficient: "numeric", "spline", "categorical" or "onset", with what that kind has. */
  record TermFacts(
      String kind,
      Variable variable,
      Optional<Level> level,
      Optional<Level> reference,
      Optional<Double> per,
      int piece) {}

  private final UnaryOperator<String> shown;
  private final Set<String> causes = new LinkedHashSet<>();

  FactModels(UnaryOperator<String> shown) {
    this.shown = shown;
  }

  /** The labels of the causes that the macro has looked at. */
  Set<String> causes() {
    return causes;
  }

  /** Null for what is absent. */
  @Nullable TemplateModel of(@Nullable Object fact) {
    if (fact == null) {
      return null;
    }
    if (fact instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    }
    if (fact instanceof Boolean flag) {
      return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    }
    if (fact instanceof Integer count) {
      return new SimpleNumber(count);
    }
    if (fact instanceof Double number) {
      return new Amount(Decimals.plain(number), number == 1);
    }
    if (fact instanceof Estimate count) {
      return new Amount(
          Display.of(count, Display::count), count.orNaN() == 1 && !count.isPlaceholder());
    }
    if (fact instanceof List<?> items) {
      return new Items(items);
    }
    if (fact instanceof Term term) {
      return of(facts(term));
    }
    return text(fact)
        .<TemplateModel>map(text -> new SimpleScalar(Styles.without(text)))
        .orElseGet(() -> new Fields(fact));
  }

  private Optional<String> text(Object fact) {
    if (fact instanceof Cause cause) {
      causes.add(cause.label());
      return Optional.of(cause.label());
    }
    if (fact instanceof Level level) {
      return Optional.of(level.label());
    }
    if (fact instanceof Variable variable) {
      return Optional.of(variable.label());
    }
    if (fact instanceof Cell cell) {
      return Optional.of(cell.whole());
    }
    if (fact instanceof Verbatim verbatim) {
      return Optional.of(shown.apply(verbatim.text()));
    }
    if (fact instanceof AnalysisName name) {
      return Optional.of(name.keyword());
    }
    if (fact instanceof Keyword choice) {
      return Optional.of(choice.keyword());
    }
    return fact instanceof String text ? Optional.of(text) : Optional.empty();
  }

  private static TermFacts facts(Term term) {
    Variable variable = term.variable();
    return new TermFacts(
        variable.isSpline()
            ? "spline"
            : variable.getClass().getSimpleName().toLowerCase(Locale.ROOT),
        variable,
        Optional.ofNullable(term.level()),
        variable instanceof Variable.Categorical levels
            ? Optional.of(levels.reference())
            : Optional.empty(),
        variable instanceof Variable.Numeric numeric
            ? Optional.of(numeric.per())
            : Optional.empty(),
        term.piece());
  }

  /** A number as it is printed, which also says whether its noun is singular. */
  private record Amount(String text, boolean isOne)
      implements TemplateScalarModel, TemplateHashModel {
    @Override
    public String getAsString() {
      return text;
    }

    @Override
    public @Nullable TemplateModel get(String key) {
      return key.equals("isOne") ? (TemplateBooleanModel) () -> isOne : null;
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  private final class Items implements TemplateSequenceModel {
    private final List<?> items;

    Items(List<?> items) {
      this.items = items;
    }

    @Override
    public @Nullable TemplateModel get(int index) {
      return index < items.size() ? of(items.get(index)) : null;
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  /** A record that the report declares for its words. Any other would lay the program open. */
  private final class Fields implements TemplateHashModel {
    private final Object record;

    Fields(Object record) {
      if (!record.getClass().isRecord()
          || !record.getClass().getName().startsWith("org.cifra.report.")) {
        throw new IllegalArgumentException(record.getClass().getName());
      }
      this.record = record;
    }

    @Override
    public @Nullable TemplateModel get(String key) {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        if (component.getName().equals(key)) {
          try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return of(accessor.invoke(record));
          } catch (ReflectiveOperationException e) {
            throw new LinkageError(key, e);
          }
        }
      }
      return null;
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }
}
