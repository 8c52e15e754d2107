package org.cifra.report.template;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifra.plan.HouseStyle;
import org.cifra.report.document.Document;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.TableLayout;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Svg;
import org.cifra.report.draw.Typeface;
import org.jspecify.annotations.Nullable;

/** All that the templates see: the document, and the help they need to lay it out. */
public final class Page {
  /** Stands where the HTML is to have the rows that its numbers lead to. */
  public static final String SOURCE_ROWS = "\uFDE1";

  /** The sponsor's logo as a data: address, and its size in points. */
  public record Logo(String uri, double width, double height) {}

  private final Document document;
  private final boolean pdf;
  private final String notice;
  private final Map<String, String> names;
  private final Map<String, String> svgs = new HashMap<>();
  private final List<Drawing> placed = new ArrayList<>();
  private final Set<Drawing> drawn = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The notice, if not empty, is shown on the title page. */
  public Page(Document document, boolean pdf, String notice) {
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

  public @Nullable Logo getLogo() {
    HouseStyle.Logo logo = document.style().logo();
    return logo == null
        ? null
        : new Logo(
            "data:image/"
                + (logo.png() ? "png" : "jpeg")
                + ";base64,"
                + Base64.getEncoder().encodeToString(logo.content()),
            logo.width(),
            logo.height());
  }

  public String getSourceRows() {
    return pdf ? "" : SOURCE_ROWS;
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
    return figure.artwork().get();
  }

  /** The content of the figure's svg element, as markup. */
  public String svg(Figure figure) {
    drawn.addAll(artwork(figure).strips());
    return content(figure);
  }

  /** The same for a small drawing, such as one in a table. */
  public String svgOf(Drawing drawing) {
    return Svg.content(drawing, "small-" + place(drawing));
  }

  private String content(Figure figure) {
    return svgs.computeIfAbsent(figure.id(), id -> Svg.content(artwork(figure).whole(), id));
  }

  /** Lays out every figure ahead of the templates' asking for it. */
  void drawAll() {
    document.exhibits().stream()
        .filter(Figure.class::isInstance)
        .map(Figure.class::cast)
        .forEach(pdf ? this::artwork : this::content);
  }

  /** Takes in a drawing for the PDF, and gives the number by which its placeholder calls for it. */
  public int place(Drawing drawing) {
    drawn.add(drawing);
    placed.add(drawing);
    return placed.size() - 1;
  }

  public Drawing placed(int number) {
    return placed.get(number);
  }

  boolean drewWhole(Figure figure) {
    return drawn.containsAll(artwork(figure).strips());
  }
}
