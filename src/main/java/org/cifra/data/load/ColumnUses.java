package org.cifra.data.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.plan.Plan;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.source.Condition;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a plan reads: all of them, those read as numbers, and those read as dates.
 *
 * @param codes what it expects to find in the others
 */
record ColumnUses(List<String> all, List<String> numbers, List<String> dates, List<String> codes) {

  static ColumnUses of(Plan plan) {
    ColumnUses uses =
        new ColumnUses(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    uses.add(plan.subject(), uses.all);
    for (Variable variable : plan.variables()) {
      boolean coded =
          variable instanceof Variable.Categorical categorical && categorical.cuts().isEmpty();
      uses.add(variable.column(), coded ? uses.all : uses.numbers);
      if (coded) {
        ((Variable.Categorical) variable)
            .levels()
            .forEach(level -> uses.codes.addAll(level.inData()));
      }
    }
    Safety safety = plan.safety();
    if (safety != null) {
      uses.add(safety.onset(), safety.followUp().time().from() == null ? uses.numbers : uses.dates);
      safety.columns().forEach(column -> uses.add(column, uses.all));
      uses.addConditions(safety.conditions().toList());
    }
    for (Endpoint endpoint : plan.followed()) {
      List<String> times = endpoint.time().from() == null ? uses.numbers : uses.dates;
      uses.add(endpoint.time().column(), times);
      uses.add(endpoint.time().from(), times);
      uses.add(endpoint.status(), uses.all);
      uses.add(endpoint.design().entry(), times);
      uses.add(endpoint.design().cluster(), uses.all);
      uses.add(endpoint.design().weights(), uses.numbers);
      uses.codes.addAll(endpoint.censored());
      endpoint.components().forEach(component -> uses.codes.addAll(component.codes()));
      uses.add(endpoint.estimand().treatmentColumn(), uses.all);
      AdamDoubts.COLUMNS.stream()
          .filter(unused -> AdamDoubts.applies(endpoint))
          .forEach(uses.all::add);
      Optional.ofNullable(endpoint.further().potentialCensoring())
          .ifPresent(closing -> uses.add(closing.column(), times));
      uses.addConditions(endpoint.population().conditions());
      uses.addConditions(endpoint.where());
      for (Occurrence occurrence : endpoint.occurrences()) {
        uses.add(occurrence.at(), times);
        uses.addConditions(occurrence.when());
      }
    }
    return new ColumnUses(
        Stream.of(uses.all, uses.numbers, uses.dates).flatMap(List::stream).distinct().toList(),
        uses.numbers,
        uses.dates,
        uses.codes);
  }

  private void addConditions(List<Condition> conditions) {
    for (Condition condition : conditions) {
      add(condition.column(), all);
      codes.addAll(condition.codeTexts());
    }
  }

  private void add(@Nullable Name name, List<String> use) {
    if (name != null && !use.contains(name.text())) {
      use.add(name.text());
    }
  }
}
