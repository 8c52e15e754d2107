package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cifra.input.Warnings;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Testing;

/** Ways to test hypotheses that are allowed, but seldom meant. */
final class TestingDoubts {
  private TestingDoubts() {}

  static void warn(Testing testing, Warnings warnings) {
    List<Hypothesis> all = testing.hypotheses();
    if (testing.procedure() == Testing.Procedure.GRAPH) {
      unreached(testing)
          .forEach(
              one ->
                  warnings.add(
                      testing.place(),
                      "no alpha can reach hypothesis "
                          + quote(one.id())
                          + ", so it is never rejected.",
                      "Give it a \"weight\", or name it in another's \"passes-to\"."));
    } else if (all.stream().anyMatch(one -> one.weight() > 0 || !one.passesTo().isEmpty())
        && !spellsOutTheSequence(testing)) {
      warnings.add(
          testing.place(),
          "the hypotheses have weights, which the method "
              + quote(testing.procedure().keyword())
              + " does not use.",
          "Write \"testing: {method: graph}\", or remove \"weight\" and \"passes-to\".");
    }
    if (testing.procedure() == Testing.Procedure.HOCHBERG) {
      all.stream()
          .map(TestingDoubts::mainEndpoint)
          .distinct()
          .filter(
              endpoint ->
                  all.stream()
                          .filter(one -> mainEndpoint(one).equals(endpoint))
                          .map(one -> one.cause().id())
                          .distinct()
                          .count()
                      > 1)
          .forEach(
              endpoint ->
                  warnings.add(
                      testing.place(),
                      "Hochberg's procedure is used on two causes of endpoint "
                          + quote(endpoint)
                          + ". Their tests can be negatively dependent, and it may then exceed its"
                          + " level.",
                      "Holm's procedure needs no such assumption."));
    }
  }

  /** The causes of a sensitivity analysis compete with its parent's as they do with each other. */
  private static String mainEndpoint(Hypothesis hypothesis) {
    Endpoint endpoint = hypothesis.endpoint();
    return Objects.requireNonNullElse(endpoint.standing().parent(), endpoint.id());
  }

  private static boolean spellsOutTheSequence(Testing testing) {
    List<Hypothesis> all = testing.hypotheses();
    return testing.procedure() == Testing.Procedure.SEQUENCE
        && all.get(0).weight() == 1
        && IntStream.range(1, all.size()).allMatch(i -> all.get(i - 1).shareTo(all.get(i)) == 1);
  }

  private static List<Hypothesis> unreached(Testing testing) {
    List<Hypothesis> left = new ArrayList<>(testing.hypotheses());
    Deque<Hypothesis> reached =
        new ArrayDeque<>(left.stream().filter(one -> one.weight() > 0).toList());
    left.removeAll(reached);
    while (!reached.isEmpty()) {
      Hypothesis from = reached.remove();
      left.stream().filter(to -> from.shareTo(to) > 0).forEach(reached::add);
      left.removeAll(reached);
    }
    return left;
  }
}
