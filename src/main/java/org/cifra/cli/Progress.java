package org.cifra.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Says what a long run is doing; a short one says nothing. A terminal gets one line that is
 * rewritten and at last erased, and a log gets a line for each step.
 */
final class Progress implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int LONGEST = 44;
  private static final int BAR = 20;

  private final PrintWriter out;
  private final boolean terminal;
  private final Timer timer = new Timer(true);
  private final long start = System.nanoTime();
  private String step = "";
  private String shown = "";
  private double share;
  private boolean closed;

  Progress(PrintWriter out, boolean terminal, Duration timeLimit) {
    this.out = out;
    this.terminal = terminal;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        timeLimit.toMillis(),
        250);
  }

  synchronized void step(String description) {
    step = description;
    share = 0;
  }

  synchronized void share(double done) {
    share = Math.max(share, done);
  }

  private synchronized void show() {
    if (closed) {
      return;
    }
    if (terminal) {
      String brief =
          step.length() > LONGEST ? "..." + step.substring(step.length() - LONGEST) : step;
      int filled = (int) (share * BAR);
      String bar = share == 0 ? "" : " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "]";
      rewrite(Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s  " + brief + bar);
    } else if (!step.equals(shown)) {
      shown = step;
      out.println(step + " ...");
    }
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
