package org.cifra.report.render;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifra.report.document.Document;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Typeface;

/** All that the templates see: the document, and the help they need to lay it out. */
public final class Page {
  private final Document document;
  private final boolean pdf;
  private final String notice;
  private final Map<String, String> names;
  private final Map<String, Artwork> artwork = new HashMap<>();
  private final List<Drawing> placed = new ArrayList<>();

  /** The notice, if not empty, is shown on the title page. */
  Page(Document document, boolean pdf, String notice) {
    this.document = document;
    this.pdf = pdf;
    this.notice = notice;
    names = document.exhibitNames();
  }

  public Document getDocument() {
    return document;
  }

  public boolean isPdf() {
    return pdf;
  }

  public String getNotice() {
    return notice;
  }

  /** Such as "Table 3". */
  public String nameOf(String exhibitId) {
    return requireNonNull(names.get(exhibitId), exhibitId);
  }

  /** Whether the monospaced font has every character of the line. */
  public boolean monospaced(String line) {
    return !pdf || Typeface.MONO.font().canDisplayUpTo(Typeface.printable(line)) < 0;
  }

  public List<TableLayout> layout(Table table) {
    return TableLayout.of(table);
  }

  public Artwork artwork(Figure figure) {
    return artwork.computeIfAbsent(figure.id(), id -> figure.artwork().get());
  }

  /** The content of the figure's svg element, as markup. */
  public String svg(Figure figure) {
    return Svg.content(artwork(figure).whole(), figure.id());
  }

  /** Takes in a drawing for the PDF, and gives the number by which its placeholder calls for it. */
  public int place(Drawing drawing) {
    placed.add(drawing);
    return placed.size() - 1;
  }

  Drawing placed(int number) {
    return placed.get(number);
  }
}
