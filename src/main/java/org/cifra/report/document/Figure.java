package org.cifra.report.document;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cifra.report.draw.Artwork;

/**
 * A figure. Its artwork is laid out once, and only when a form that shows it is written.
 *
 * @param description the alternative text
 */
public record Figure(
    Caption caption, String description, Supplier<Artwork> artwork, List<String> notes)
    implements Exhibit {
  public Figure {
    Supplier<Artwork> layOut = artwork;
    Map<String, Artwork> made = new ConcurrentHashMap<>();
    artwork = () -> made.computeIfAbsent(caption.id(), unused -> layOut.get());
  }

  /** Its frames, titles and legends, with nothing plotted. */
  public Figure blank() {
    return new Figure(caption, description, () -> artwork.get().blank(), notes);
  }
}
