package org.cifra.analysis.interim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Comparison;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.interim.Monitored;

/** One comparison of one monitored test. */
public record Watch(Monitored test, Cause cause, Comparison pair, Key key) {
  /** The key's group is empty for a comparison with the first arm. */
  public static List<Watch> all(AnalysisSet set) {
    List<Watch> all = new ArrayList<>();
    for (Monitored test : set.monitored()) {
      Cause cause = test.causeIn(set.endpoint());
      for (Comparison pair : Comparison.all(set, test)) {
        Key key =
            Key.of(Monitoring.NAME)
                .within(test.subset())
                .cause(cause)
                .term(new Term(set.treatment().orElseThrow(), pair.arm()));
        all.add(
            new Watch(
                test,
                cause,
                pair,
                pair.against().equals(set.arms().get(0)) ? key : key.group(pair.against())));
      }
    }
    return all;
  }

  /** The number of this look, from 0. */
  public int now() {
    return test.earlierLooks().size();
  }

  /** The key of any look: the earlier ones, this one, and then a final one. */
  public Key key(int look) {
    return key.variant(look == now() ? "" : look > now() ? "final" : "look=" + (look + 1));
  }

  /** The keys of every look that there is, in order. */
  public List<Key> looks(Results results) {
    return IntStream.rangeClosed(0, now() + 1)
        .mapToObj(this::key)
        .filter(one -> results.has(one, "boundary"))
        .toList();
  }
}
