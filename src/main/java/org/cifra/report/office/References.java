package org.cifra.report.office;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cifra.report.document.Document;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Section;
import org.cifra.report.document.Table;

/** The numbers and bookmarks of a document's headings and captions, and what points to them. */
final class References {
  /** Word hides a bookmark with such a name, and allows no name of over 40 characters. */
  private static final String HIDDEN = "_Ref";

  private static final int FIRST_BOOKMARK = 100_000_001;

  private final Document document;
  private final Map<String, String> names;
  private final Map<String, String> bookmarks = new HashMap<>();

  /** The number that each sequence has reached. */
  private final Map<String, Integer> reached = new HashMap<>();

  References(Document document) {
    this.document = document;
    names = document.exhibitNames();
  }

  Inline heading(Section section) {
    return new Inline.Bookmark(bookmark(section.id()), List.of(Inline.text(section.heading())));
  }

  /** Such as "Table 14.2.3", of which the 3 counts by itself. Exhibits must come in their order. */
  Inline label(Exhibit exhibit) {
    String name = name(exhibit.id());
    String number = document.number(exhibit);
    String digits = number.replaceFirst("(?s).*?([1-9]\\d{0,8})$", "$1");
    int end = name.lastIndexOf(number) + number.length();
    if (!name.contains(number) || !digits.matches("\\d{1,9}")) {
      return new Inline.Bookmark(bookmark(exhibit.id()), List.of(Inline.text(name)));
    }
    String sequence = sequence(exhibit);
    int count = Integer.parseInt(digits);
    String restart = count == reached.getOrDefault(sequence, 0) + 1 ? "" : " \\r " + count;
    reached.put(sequence, count);
    return new Inline.Bookmark(
        bookmark(exhibit.id()),
        List.of(
            Inline.text(name.substring(0, end - digits.length())),
            new Inline.Numbering("SEQ " + sequence + " \\* ARABIC" + restart, digits),
            Inline.text(name.substring(end))));
  }

  /** An exhibit's name, as its caption gives it. */
  Inline mention(String id) {
    return new Inline.Numbering("REF " + bookmark(id) + " \\h \\* MERGEFORMAT", name(id));
  }

  /** The end of a sentence, with links to those of its exhibits that the document holds. */
  List<Inline> links(String ids) {
    List<Inline> links = new ArrayList<>();
    for (String id : Stream.of(ids.split(" ")).filter(names::containsKey).toList()) {
      links.add(Inline.text(links.isEmpty() ? " (" : ", "));
      links.add(new Inline.Link(bookmark(id), true, List.of(mention(id))));
    }
    links.add(Inline.text(links.isEmpty() ? "." : ")."));
    return links;
  }

  Piece.Contents contents() {
    List<Paragraph> entries = new ArrayList<>();
    for (Section section : document.sections()) {
      entries.add(entry(Look.CONTENTS_1, section.id(), section.heading()));
      section
          .subsections()
          .forEach(part -> entries.add(entry(Look.CONTENTS_2, part.id(), part.heading())));
    }
    return new Piece.Contents("TOC \\o \"1-2\" \\h \\z", entries);
  }

  /** The list of some exhibits, all of one kind. */
  Piece.Contents list(List<Exhibit> exhibits) {
    return new Piece.Contents(
        "TOC \\h \\z \\c \"" + sequence(exhibits.get(0)) + "\"",
        exhibits.stream()
            .map(
                it ->
                    entry(Look.EXHIBIT_ENTRY, it.id(), name(it.id()) + ". " + it.caption().title()))
            .toList());
  }

  /** Only the word processor knows the page, so no number is shown until it has supplied one. */
  private Paragraph entry(Look look, String id, String text) {
    Inline page = new Inline.Field("PAGEREF " + bookmark(id) + " \\h", "");
    return Paragraph.of(
        look,
        List.of(
            new Inline.Link(
                bookmark(id), false, List.of(Inline.text(text), new Inline.Tab(), page))));
  }

  /** The sequences of Word's own "Insert Caption". They are never shown. */
  private static String sequence(Exhibit exhibit) {
    return exhibit instanceof Table ? "Table" : "Figure";
  }

  private String name(String id) {
    return requireNonNull(names.get(id));
  }

  private String bookmark(String id) {
    String next = HIDDEN + (FIRST_BOOKMARK + bookmarks.size());
    return bookmarks.computeIfAbsent(id, unused -> next);
  }
}
