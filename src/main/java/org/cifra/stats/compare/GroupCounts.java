package org.cifra.stats.compare;

import java.util.ArrayList;
import java.util.List;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;

/** Each group's subjects at risk, events of the cause and competing events, at one time. */
record GroupCounts(int[] atRisk, int[] events, int[] competing) {

  /** The counts at every distinct time of an event of any cause. */
  static List<GroupCounts> overTime(Outcomes outcomes, int[] group, int groups, int cause) {
    int[] remaining = new int[groups];
    double[] entry = outcomes.sampling().entry();
    int[] entering = Times.order(entry);
    int entered = 0;
    for (int i = 0; i < group.length && entry.length == 0; i++) {
      remaining[group[i]]++;
    }
    List<GroupCounts> table = new ArrayList<>();
    int i = 0;
    while (i < outcomes.size()) {
      for (;
          entered < entering.length && Times.after(outcomes.time()[i], entry[entering[entered]]);
          entered++) {
        remaining[group[entering[entered]]]++;
      }
      GroupCounts counts = new GroupCounts(remaining.clone(), new int[groups], new int[groups]);
      boolean anyEvent = false;
      for (double t = outcomes.time()[i]; i < outcomes.size() && outcomes.time()[i] == t; i++) {
        remaining[group[i]]--;
        if (outcomes.cause()[i] != Outcomes.CENSORED) {
          (outcomes.cause()[i] == cause ? counts.events : counts.competing)[group[i]]++;
          anyEvent = true;
        }
      }
      if (anyEvent) {
        table.add(counts);
      }
    }
    return table;
  }

  static double total(int[] counts) {
    double total = 0;
    for (int count : counts) {
      total += count;
    }
    return total;
  }
}
