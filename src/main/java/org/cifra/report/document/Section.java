package org.cifra.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A heading and what stands under it.
 *
 * @param number such as "4", "4.2" or "A.1"
 * @param folded whether the web page folds it away, and the paged forms leave it out
 */
public record Section(
    String number,
    String title,
    String heading,
    boolean newPage,
    List<Block> blocks,
    List<Section> subsections,
    boolean folded) {
  /** One whose heading is its number and its title. */
  public Section(
      String number, String title, boolean newPage, List<Block> blocks, List<Section> subsections) {
    this(number, title, number + "\u00a0 " + title, newPage, blocks, subsections, false);
  }

  /** A subsection that is yet to be numbered. */
  public record Part(String title, boolean newPage, List<Block> blocks) {}

  /** Numbers the parts that hold anything. */
  public static Section of(String number, String title, boolean newPage, List<Part> parts) {
    List<Section> subsections = new ArrayList<>();
    for (Part part : parts) {
      if (!part.blocks().isEmpty()) {
        subsections.add(
            new Section(
                number + "." + (subsections.size() + 1),
                part.title(),
                part.newPage(),
                part.blocks(),
                List.of()));
      }
    }
    return new Section(number, title, newPage, List.of(), subsections);
  }

  public String id() {
    return "section-" + number.replace('.', '-');
  }

  public Section headed(String other) {
    return new Section(number, title, other, newPage, blocks, subsections, folded);
  }

  public Section asFolded() {
    return new Section(number, title, heading, newPage, blocks, subsections, true);
  }

  Section withBlocks(UnaryOperator<List<Block>> change) {
    return new Section(
        number,
        title,
        heading,
        newPage,
        change.apply(blocks),
        subsections.stream().map(part -> part.withBlocks(change)).toList(),
        folded);
  }

  Stream<Exhibit> exhibits() {
    return Stream.concat(Exhibit.among(blocks), subsections.stream().flatMap(Section::exhibits));
  }
}
