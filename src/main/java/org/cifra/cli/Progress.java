package org.cifra.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;

/**
 * Says what a long run is doing; a short one says nothing. A terminal gets one line that is
 * rewritten and at last erased, and a log gets a line for each step, and one now and then for a
 * long one.
 */
final class Progress implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int LONGEST = 30;
  private static final int BAR = 20;
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);

  private final PrintWriter out;
  private final boolean terminal;
  private final Timer timer = new Timer(true);
  private final LongSupplier clock;
  private final long start;
  private long stepStart;
  private long logged;
  private String step = "";
  private String shown = "";
  private double share;
  private boolean closed;

  Progress(PrintWriter out, boolean terminal, Duration patience) {
    this(out, terminal, patience, System::nanoTime);
  }

  /** The clock is in nanoseconds. */
  Progress(PrintWriter out, boolean terminal, Duration patience, LongSupplier clock) {
    this.clock = clock;
    start = clock.getAsLong();
    stepStart = start;
    this.out = out;
    this.terminal = terminal;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        patience.toMillis(),
        250);
  }

  synchronized void step(String description) {
    step = description;
    stepStart = clock.getAsLong();
    share = 0;
  }

  synchronized void share(double done) {
    share = Math.max(share, done);
  }

  synchronized void show() {
    if (closed) {
      return;
    }
    if (terminal) {
      String brief =
          step.length() > LONGEST ? "..." + step.substring(step.length() - LONGEST) : step;
      int filled = (int) (share * BAR);
      String bar = share == 0 ? "" : " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "]";
      rewrite(
          since(start).toSeconds()
              + " s  "
              + brief
              + bar
              + timeLeft().map(left -> " " + left).orElse(""));
    } else if (!step.equals(shown)
        || (since(logged).compareTo(BETWEEN_LINES) >= 0 && timeLeft().isPresent())) {
      shown = step;
      logged = clock.getAsLong();
      out.println(
          step
              + " ..."
              + timeLeft().map(left -> " " + (int) (100 * share) + "%, about " + left).orElse(""));
    }
  }

  /** Of this step, at its pace so far; empty while that is too short to tell. */
  private Optional<String> timeLeft() {
    if (share == 0 || since(stepStart).compareTo(PATIENCE) < 0) {
      return Optional.empty();
    }
    long seconds = (long) Math.ceil(since(stepStart).toMillis() / 1000.0 * (1 - share) / share);
    return Optional.of(
        (seconds < 100 ? seconds + " s" : Math.round(seconds / 60.0) + " min") + " left");
  }

  private Duration since(long time) {
    return Duration.ofNanos(clock.getAsLong() - time);
  }

  private void rewrite(String line) {
    out.print("\r" + " ".repeat(shown.length()) + "\r" + line);
    out.flush();
    shown = line;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (terminal && !shown.isEmpty()) {
      rewrite("");
    }
  }
}
