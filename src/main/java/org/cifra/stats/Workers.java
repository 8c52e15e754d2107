package org.cifra.stats;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent tasks on every core, and tells a listener what share is done. */
public record Workers(DoubleConsumer listener) {
  public static final Workers QUIET = new Workers(done -> {});

  /** The rest holds the data, and what the tasks share. */
  private static final double SHARE_OF_HEAP = 0.4;

  /** The results are in the order of the tasks, whichever finishes first. */
  public <T> List<T> map(int tasks, IntFunction<T> task) {
    return map(tasks, 0, task);
  }

  /**
   * The same for tasks that each hold so many bytes while they run. No more run at once than the
   * heap has room for.
   */
  public <T> List<T> map(int tasks, long bytesEach, IntFunction<T> task) {
    double room = SHARE_OF_HEAP * Runtime.getRuntime().maxMemory();
    int atOnce = (int) Math.max(1, Math.min(tasks, room / Math.max(1, bytesEach)));
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tasks);
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    IntStream.range(0, atOnce)
        .parallel()
        .forEach(
            runner -> {
              try {
                for (int index = next.getAndIncrement();
                    index < tasks;
                    index = next.getAndIncrement()) {
                  results.set(index, task.apply(index));
                  listener.accept((double) done.incrementAndGet() / tasks);
                }
              } finally {
                next.set(tasks); // After a failure, the others stop too.
              }
            });
    return IntStream.range(0, tasks).mapToObj(results::get).toList();
  }

  /** For one of so many equal parts of the work. */
  public Workers part(int index, int parts) {
    return new Workers(done -> listener.accept((index + done) / parts));
  }
}
