package org.cifra.report.words;

import java.util.List;
import java.util.function.Supplier;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;

/** What a figure says: its title, its alternative text, the title of its y axis, and its note. */
public record FigureWords(String title, String description, String axis, String note) {

  public Figure figure(Exhibit.Caption caption, Supplier<Artwork> artwork) {
    return new Figure(caption, description, artwork, note.isEmpty() ? List.of() : List.of(note));
  }
}
