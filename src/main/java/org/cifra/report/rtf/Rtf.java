package org.cifra.report.rtf;

import static java.util.Objects.requireNonNull;
import static org.cifra.report.rtf.RtfText.escape;
import static org.cifra.report.rtf.RtfText.paragraph;
import static org.cifra.report.rtf.RtfText.twips;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Section;
import org.cifra.report.document.Sheet;
import org.cifra.report.document.Table;
import org.cifra.report.document.TableLayout;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Png;
import org.jspecify.annotations.Nullable;

/**
 * The report, or one of its exhibits, as RTF for a word processor. It is written here, and not by a
 * library, to keep its bytes the same on every run.
 */
public final class Rtf {
  private static final String PROLOGUE =
      """
      {\\rtf1\\ansi\\ansicpg1252\\deff0\\uc1
      {\\fonttbl{\\f0\\fswiss Arial;}{\\f1\\fmodern Courier New;}}
      {\\colortbl;\\red6\\green69\\blue173;}
      {\\stylesheet{\\s0\\fs19 Normal;}
      {\\s1\\outlinelevel0\\b\\fs24 heading 1;}
      {\\s2\\outlinelevel1\\b\\fs22 heading 2;}
      {\\s3\\b\\fs18 caption;}}
      """;

  /** What a page must have room for beside a figure: its caption and notes. */
  private static final double AROUND_FIGURE = 110;

  private final Document document;
  private final Map<String, String> names;
  private final Function<Figure, byte[]> pictures;
  private final StringBuilder rtf = new StringBuilder(PROLOGUE);

  /** The headings that are written with the next block, on whichever page it needs. */
  private final StringBuilder headings = new StringBuilder();

  private @Nullable Sheet sheet;

  /** The pictures are the PNG of each whole figure. */
  private Rtf(Document document, Function<Figure, byte[]> pictures) {
    this.document = document;
    this.pictures = pictures;
    names = document.exhibitNames();
    Sheet first = document.portrait();
    rtf.append("{\\info{\\title ")
        .append(escape(document.title()))
        .append("}}\\paperw")
        .append(twips(first.width()))
        .append("\\paperh")
        .append(twips(first.height()))
        .append("\\widowctrl\n");
  }

  public static byte[] of(Document document, Function<Figure, byte[]> pictures) {
    Rtf whole = new Rtf(document, pictures);
    whole.titlePage();
    document.sections().forEach(section -> whole.section(section, 1));
    return whole.bytes();
  }

  public static byte[] of(Document document, Exhibit exhibit, Function<Figure, byte[]> pictures) {
    Rtf one = new Rtf(document, pictures);
    one.block(exhibit);
    return one.bytes();
  }

  private byte[] bytes() {
    return (rtf + "}\n").getBytes(StandardCharsets.US_ASCII);
  }

  private void titlePage() {
    turnTo(document.portrait());
    Optional.ofNullable(document.style().logo())
        .ifPresent(
            logo ->
                rtf.append(
                    paragraph(
                        "\\sa120",
                        RtfText.picture(logo.content(), logo.png(), logo.width(), logo.height()))));
    rtf.append(paragraph("\\fs21", escape(document.kind())))
        .append(paragraph("\\sb60\\sa120\\b\\fs24", escape(document.title())));
    document.opening().forEach(this::block);
    headings.append(document.opening().isEmpty() ? "" : paragraph("\\pagebb", ""));
    block(new Block.Facts(document.facts()));
    rtf.append(paragraph("\\sb200\\sa80\\b\\fs24", escape(document.words().contents())));
    for (Section section : document.sections()) {
      rtf.append(paragraph("\\sb40\\b", RtfText.link(section.id(), section.heading())));
      section
          .subsections()
          .forEach(
              part -> rtf.append(paragraph("\\li280", RtfText.link(part.id(), part.heading()))));
    }
    for (Class<? extends Exhibit> kind : List.of(Table.class, Figure.class)) {
      rtf.append(
          paragraph(
              "\\keepn\\sb160\\sa40\\b\\fs22",
              escape(
                  kind == Table.class ? document.words().tables() : document.words().figures())));
      document.exhibits().stream()
          .filter(kind::isInstance)
          .forEach(
              exhibit ->
                  rtf.append(
                      paragraph(
                          "",
                          RtfText.link(
                              exhibit.id(),
                              names.get(exhibit.id()) + ". " + exhibit.caption().title()))));
    }
  }

  private void section(Section section, int level) {
    String page = section.newPage() && headings.isEmpty() ? "\\pagebb" : "";
    headings.append(
        paragraph(
            "\\s"
                + level
                + "\\outlinelevel"
                + (level - 1)
                + page
                + "\\keepn\\sb240\\sa100\\b\\fs"
                + (26 - 2 * level),
            RtfText.bookmark(section.id(), escape(section.heading()))));
    section.blocks().forEach(this::block);
    section.subsections().forEach(part -> section(part, level + 1));
  }

  private void block(Block block) {
    List<TableLayout> parts = block instanceof Table table ? TableLayout.of(table) : List.of();
    turnTo(parts.stream().anyMatch(TableLayout::wide) ? document.landscape() : document.portrait());
    rtf.append(headings);
    headings.setLength(0);
    if (block instanceof Block.Paragraph prose) {
      rtf.append(paragraph("\\sa110\\fs19", text(prose.text())));
    } else if (block instanceof Block.Bullets list) {
      rtf.append(
          list.heading().isEmpty() ? "" : paragraph("\\keepn\\sb80\\b", escape(list.heading())));
      list.items()
          .forEach(
              item ->
                  rtf.append(
                      paragraph(
                          "\\fi-200\\li200\\tx200\\sb30\\sa30",
                          (list.marked() ? "\\bullet\\tab " : "") + text(item))));
    } else if (block instanceof Block.Listing listing) {
      listing.text().lines().forEach(line -> rtf.append(paragraph("\\f1", escape(line))));
    } else if (block instanceof Block.Facts facts) {
      facts
          .facts()
          .forEach(
              fact ->
                  rtf.append(
                      paragraph(
                          "\\fi-2200\\li2200\\tx2200\\sa30",
                          "{\\b " + escape(fact.name()) + "}\\tab " + escape(fact.value()))));
    } else if (block instanceof Table table) {
      parts.forEach(
          part ->
              rtf.append(caption(table, part.from() == 0)).append(new RtfTable(table, part).rtf()));
      notes(
          Stream.concat(
              table.notes().stream(),
              table.footnotes().stream().map(note -> note.sentence(document.words()))));
    } else if (block instanceof Figure figure) {
      figure(figure);
    }
  }

  private void figure(Figure figure) {
    List<Drawing> pages =
        figure.artwork().get().pages(document.portrait().printHeight() - AROUND_FIGURE);
    for (int p = 0; p < pages.size(); p++) {
      Drawing drawing = pages.get(p);
      double scale = Artwork.WIDTH / (drawing.width() + 2 * Png.BLEED);
      rtf.append(caption(figure, p == 0))
          .append(
              paragraph(
                  p == pages.size() - 1 ? "\\keepn" : "",
                  RtfText.picture(
                      pages.size() == 1 ? pictures.apply(figure) : Png.of(drawing),
                      true,
                      Artwork.WIDTH,
                      scale * (drawing.height() + 2 * Png.BLEED))));
    }
    notes(figure.notes().stream());
  }

  private String caption(Exhibit exhibit, boolean first) {
    String title =
        escape(
            names.get(exhibit.id())
                + (first ? "" : " " + document.words().continued())
                + ". "
                + exhibit.caption().title());
    return paragraph("\\s3\\keepn\\sb120\\b", first ? RtfText.bookmark(exhibit.id(), title) : title)
        + paragraph("\\keepn\\sa60", escape(exhibit.caption().subjects()));
  }

  private void notes(Stream<String> notes) {
    rtf.append(paragraph("\\keep\\sb50\\sa140", escape(notes.collect(Collectors.joining("\n")))));
  }

  private String text(Text text) {
    return text.spans().stream()
        .map(
            span ->
                switch (span.style()) {
                  case PLAIN, CITATION -> escape(span.text());
                  case BOLD -> "{\\b " + escape(span.text()) + "}";
                  case CODE -> "{\\f1 " + escape(span.text()) + "}";
                  case REFERENCES ->
                      Stream.of(span.text().split(" "))
                          .map(id -> RtfText.link(id, requireNonNull(names.get(id))))
                          .collect(Collectors.joining(", ", " (", ")."));
                })
        .collect(Collectors.joining());
  }

  /** Starts a section of the file, unless the pages lie that way already. */
  private void turnTo(Sheet wanted) {
    if (wanted.equals(sheet)) {
      return;
    }
    boolean landscape = wanted.width() > wanted.height();
    rtf.append(sheet == null ? "" : "\\sect")
        .append("\\sectd")
        .append(landscape ? "\\lndscpsxn" : "")
        .append(
            String.format(
                Locale.ROOT,
                "\\pgwsxn%d\\pghsxn%d\\margtsxn%d\\margrsxn%d\\margbsxn%d\\marglsxn%d\\headery%d\\footery560\n",
                twips(wanted.width()),
                twips(wanted.height()),
                twips(wanted.top()),
                twips(wanted.right()),
                twips(wanted.bottom()),
                twips(wanted.left()),
                landscape ? 1100 : 560));
    sheet = wanted;
    String tab = "\\tqr\\tx" + twips(wanted.width() - wanted.left() - wanted.right());
    String banner = document.running().banner();
    rtf.append("{\\header")
        .append(
            paragraph(
                tab,
                escape(String.join("\n", document.headerLines()))
                    + "\\tab "
                    + (banner.isEmpty()
                        ? escape(document.running().note())
                        : "{\\b " + escape(banner) + "}")))
        .append('}');
    rtf.append("{\\footer")
        .append(
            paragraph(
                tab,
                escape(String.join("\n", document.footerLines()))
                    + "\\tab "
                    + escape(document.words().page("@PAGE", "@NUMPAGES"))
                        .replace("@PAGE", RtfText.field("PAGE", "1"))
                        .replace("@NUMPAGES", RtfText.field("NUMPAGES", "1"))))
        .append("}\n");
  }
}
