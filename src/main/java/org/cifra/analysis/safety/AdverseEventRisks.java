package org.cifra.analysis.safety;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.data.AdverseEvents;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.Workers;

/**
 * For every group of adverse events, the time to a subject's first such event, with the competing
 * events as a second cause.
 */
public final class AdverseEventRisks implements Analysis.OfAdverseEvents {
  public static final AnalysisName NAME = new AnalysisName("adverse-events");
  public static final Cause EVENT = new Cause(1, "event", "", Benefit.FEWER, List.of());
  public static final Cause COMPETING = new Cause(2, "competing", "", Benefit.FEWER, List.of());

  /** The time of the incidences, and how many terms there are. */
  public static final Key WHOLE = Key.of(NAME);

  public static Key accounted(AdverseEvents.Fate fate) {
    return WHOLE.variant(fate.keyword());
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.isSafety();
  }

  @Override
  public void run(AnalysisSet set, AdverseEvents events, Workers workers, Results results) {
    double t =
        requireNonNull(set.plan().safety())
            .at()
            .orElseGet(
                () ->
                    set.arms().stream()
                        .map(set::subjects)
                        .filter(arm -> arm.size() > 0)
                        .mapToDouble(arm -> arm.outcomes().lastTime())
                        .min()
                        .orElseThrow());
    results.put(WHOLE, "time", t);
    results.put(WHOLE, "terms", events.of(AdverseEvents.Kind.TERM).size());
    results.put(
        WHOLE, "records", events.accounts().values().stream().mapToInt(count -> count).sum());
    Stream.of(AdverseEvents.Fate.values())
        .forEach(
            fate ->
                results.put(accounted(fate), "records", events.accounts().getOrDefault(fate, 0)));
    FirstSuchEvent analysis = new FirstSuchEvent(set, events, t);
    workers
        .map(events.groups().size(), g -> analysis.of(events.groups().get(g)))
        .forEach(results::putAll);
  }
}
