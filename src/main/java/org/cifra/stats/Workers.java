package org.cifra.stats;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent tasks on every core, and tells a listener what share is done. */
public record Workers(DoubleConsumer listener) {
  public static final Workers QUIET = new Workers(done -> {});

  /** The results are in the order of the tasks, whichever finishes first. */
  public <T> List<T> map(int tasks, IntFunction<T> task) {
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, tasks)
        .parallel()
        .mapToObj(
            index -> {
              T result = task.apply(index);
              listener.accept((double) done.incrementAndGet() / tasks);
              return result;
            })
        .toList();
  }

  /** For one of so many equal parts of the work. */
  public Workers part(int index, int parts) {
    return new Workers(done -> listener.accept((index + done) / parts));
  }
}
