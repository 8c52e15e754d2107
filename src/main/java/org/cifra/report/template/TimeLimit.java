package org.cifra.report.template;

import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Stops a user's template that never ends, by the time that it takes and by what it writes. */
public record TimeLimit(Duration limit) {
  /** The built-in templates take about a second. */
  public static final TimeLimit USUAL = new TimeLimit(Duration.ofSeconds(12));

  private static final int MOST_CHARACTERS = 100_000_000;

  /** Writes some text. */
  public interface Work {
    void writeTo(Writer out) throws TemplateException, IOException;

    /** With no limit, for the built-in templates. */
    default String written() throws TemplateException, IOException {
      StringWriter out = new StringWriter();
      writeTo(out);
      return out.toString();
    }
  }

  /** Empty if the work did not end. It is then interrupted, and cannot keep the program alive. */
  public Optional<String> await(Work work) throws TemplateException, IOException {
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              Bounded out = new Bounded();
              work.writeTo(out);
              return out.text.toString();
            });
    Thread thread = new Thread(task, "template");
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(task.get(limit.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException | InterruptedException e) {
      task.cancel(true);
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof TemplateException mistake) {
        throw mistake;
      }
      if (e.getCause() instanceof Overflow || e.getCause() instanceof VirtualMachineError) {
        return Optional.empty();
      }
      throw new IllegalStateException("a template could not be filled in", e.getCause());
    }
  }

  private static final class Overflow extends IOException {
    private static final long serialVersionUID = 1;
  }

  private static final class Bounded extends Writer {
    private final StringBuilder text = new StringBuilder();

    @Override
    public void write(char[] characters, int start, int length) throws Overflow {
      if (text.length() + length > MOST_CHARACTERS) {
        throw new Overflow();
      }
      text.append(characters, start, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
