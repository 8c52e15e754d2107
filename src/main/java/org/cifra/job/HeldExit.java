package org.cifra.job;

import java.util.concurrent.CountDownLatch;

/** Until it is closed, an interrupt waits before it ends the program. */
final class HeldExit implements AutoCloseable {
  private final CountDownLatch released = new CountDownLatch(1);
  private final Thread hook = new Thread(this::await);

  HeldExit() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void await() {
    try {
      released.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    released.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The program is already exiting, and the hook has just been released.
    }
  }
}
