package org.cifra.report.office;

import static org.cifra.report.office.Paragraph.Trait.APART;
import static org.cifra.report.office.Paragraph.Trait.HANGING;
import static org.cifra.report.office.Paragraph.Trait.NEW_PAGE;
import static org.cifra.report.office.Paragraph.Trait.WITH_NEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.plan.HouseStyle;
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
import org.cifra.report.draw.Typeface;

/** Sets a document as a word processor holds it. RTF and DOCX only spell the result. */
public final class Manuscript {
  private static final List<Look> HEADINGS =
      List.of(Look.HEADING_1, Look.HEADING_2, Look.HEADING_3);
  private static final double AFTER_FACT_NAME = 16;

  private final Document document;
  private final Pictures pictures;
  private final References references;
  private final List<Pages> pages = new ArrayList<>();

  /** The headings that are set with the next block, on whichever sheet it needs. */
  private final List<Paragraph> headings = new ArrayList<>();

  /** Whether the next paragraph starts a page. */
  private boolean breaking;

  /** Whether the next paragraph follows an exhibit or facts. */
  private boolean parting;

  private Manuscript(Document document, Pictures pictures) {
    this.document = document;
    this.pictures = pictures;
    references = new References(document);
  }

  /** The whole report. */
  public static List<Pages> of(Document document, Pictures pictures) {
    // Drawing takes longest, so every core does it first.
    document.exhibits().parallelStream()
        .filter(Figure.class::isInstance)
        .forEach(figure -> pictures.pages((Figure) figure));
    Manuscript whole = new Manuscript(document, pictures);
    whole.titleBlock();
    document.opening().forEach(whole::block);
    whole.breaking = !document.running().banner().isEmpty() && !document.opening().isEmpty();
    whole.contents(document.words().contents(), whole.references.contents());
    document.sections().forEach(section -> whole.section(section, 0));
    whole.list(document.words().tables(), Table.class);
    whole.list(document.words().figures(), Figure.class);
    if (!whole.headings.isEmpty()) {
      whole.turnTo(document.portrait());
    }
    return whole.pages;
  }

  /** One exhibit by itself. */
  public static List<Pages> of(Document document, Exhibit exhibit, Pictures pictures) {
    Manuscript one = new Manuscript(document, pictures);
    one.block(exhibit);
    return one.pages;
  }

  private void titleBlock() {
    turnTo(document.portrait());
    HouseStyle.Logo logo = document.style().logo();
    if (logo != null) {
      Inline picture =
          new Inline.Picture(
              logo.content(), logo.png(), logo.width(), logo.height(), document.words().logo());
      add(Paragraph.of(Look.PICTURE, List.of(picture)));
    }
    add(Paragraph.of(Look.SUBTITLE, document.kind()));
    add(Paragraph.of(Look.TITLE, document.title()));
    facts(document.facts());
  }

  private void list(String heading, Class<? extends Exhibit> kind) {
    List<Exhibit> exhibits = document.exhibits().stream().filter(kind::isInstance).toList();
    if (!exhibits.isEmpty()) {
      contents(heading, references.list(exhibits));
    }
  }

  private void contents(String heading, Piece.Contents contents) {
    if (!contents.entries().isEmpty()) {
      turnTo(document.portrait());
      add(Paragraph.of(Look.CONTENTS_HEADING, heading));
      pieces().add(contents);
    }
  }

  private void section(Section section, int depth) {
    breaking |= section.newPage();
    Look look = HEADINGS.get(Math.min(depth, HEADINGS.size() - 1));
    headings.add(Paragraph.of(look, List.of(references.heading(section))));
    section.blocks().forEach(this::block);
    section.subsections().forEach(part -> section(part, depth + 1));
  }

  private void block(Block block) {
    if (block instanceof Table table) {
      table(table);
      return;
    }
    turnTo(document.portrait());
    if (block instanceof Block.Paragraph prose) {
      add(Paragraph.of(Look.BODY, text(prose.text())));
    } else if (block instanceof Block.Bullets list) {
      if (!list.heading().isEmpty()) {
        add(Paragraph.of(Look.LIST_HEADING, list.heading()));
      }
      Look look = list.marked() ? Look.BULLET : Look.ITEM;
      list.items().forEach(item -> add(Paragraph.of(look, text(item))));
    } else if (block instanceof Block.Listing listing) {
      listing.text().lines().forEach(line -> add(Paragraph.of(Look.LISTING, line)));
    } else if (block instanceof Block.Facts facts) {
      facts(facts.facts());
    } else {
      figure((Figure) block);
    }
  }

  private void facts(List<Document.Fact> facts) {
    double widest =
        facts.stream().mapToDouble(fact -> Typeface.BOLD.width(fact.name())).max().orElse(0);
    for (Document.Fact fact : facts) {
      List<Inline> content =
          List.of(
              new Inline.Run(fact.name(), Inline.Face.BOLD),
              new Inline.Tab(),
              Inline.text(fact.value()));
      add(
          Paragraph.of(Look.FACT, content)
              .indented(Math.min(Artwork.WIDTH / 2, widest + AFTER_FACT_NAME))
              .with(HANGING));
    }
    parting = true;
  }

  private void table(Table table) {
    List<TableLayout> parts = TableLayout.of(table);
    List<String> notes =
        Stream.concat(
                table.notes().stream(),
                table.footnotes().stream().map(note -> note.sentence(document.words())))
            .toList();
    turnTo(parts.stream().anyMatch(TableLayout::wide) ? document.landscape() : document.portrait());
    for (int p = 0; p < parts.size(); p++) {
      caption(table, p == 0);
      pieces()
          .add(new Grids(table, parts.get(p), p == parts.size() - 1 && !notes.isEmpty()).grid());
    }
    notes(notes);
  }

  private void figure(Figure figure) {
    List<Inline> parts = pictures.pages(figure);
    for (int p = 0; p < parts.size(); p++) {
      caption(figure, p == 0);
      add(
          Paragraph.of(Look.PICTURE, List.of(parts.get(p)))
              .with(WITH_NEXT, p == parts.size() - 1 && !figure.notes().isEmpty()));
    }
    notes(figure.notes());
  }

  private void caption(Exhibit exhibit, boolean first) {
    String title = ". " + exhibit.caption().title();
    add(
        first
            ? Paragraph.of(Look.CAPTION, List.of(references.label(exhibit), Inline.text(title)))
            : Paragraph.of(
                Look.CONTINUED,
                List.of(
                    references.mention(exhibit.id()),
                    Inline.text(" " + document.words().continued() + title))));
    if (!exhibit.caption().subjects().isEmpty()) {
      add(Paragraph.of(Look.SUBJECTS, exhibit.caption().subjects()));
    }
  }

  private void notes(List<String> notes) {
    for (int n = 0; n < notes.size(); n++) {
      add(Paragraph.of(Look.NOTE, notes.get(n)).with(WITH_NEXT, n < notes.size() - 1));
    }
    parting = true;
  }

  private List<Inline> text(Text text) {
    return text.spans().stream().map(this::span).flatMap(List::stream).toList();
  }

  private List<Inline> span(Text.Span span) {
    return switch (span.style()) {
      case PLAIN, CITATION -> List.of(Inline.text(span.text()));
      case BOLD -> List.of(new Inline.Run(span.text(), Inline.Face.BOLD));
      case CODE -> List.of(new Inline.Run(span.text(), Inline.Face.CODE));
      case REFERENCES -> references.links(span.text());
    };
  }

  /** Turns the pages unless they lie that way already, and sets the headings that wait. */
  private void turnTo(Sheet sheet) {
    if (pages.isEmpty() || !pages.get(pages.size() - 1).sheet().equals(sheet)) {
      pages.add(Pages.blank(document, sheet));
    }
    headings.forEach(this::add);
    headings.clear();
  }

  private void add(Paragraph paragraph) {
    pieces()
        .add(
            paragraph
                .with(NEW_PAGE, breaking && !pieces().isEmpty())
                .with(APART, parting && paragraph.look().before() < Paragraph.GAP));
    breaking = false;
    parting = false;
  }

  private List<Piece> pieces() {
    return pages.get(pages.size() - 1).pieces();
  }
}
