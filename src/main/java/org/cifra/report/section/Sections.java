package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import org.cifra.report.document.Block;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Section;
import org.cifra.report.topic.ReportView;
import org.cifra.report.words.PageWords;

/**
 * Numbers sections as they are added, and letters the appendices. In shells it takes out whatever
 * would follow from the results, whose numbers are placeholders already.
 */
final class Sections {
  private final List<Section> sections = new ArrayList<>();
  private final ReportView report;
  private final PageWords words;
  private int numbered;
  private char letter = 'A';

  Sections(ReportView report) {
    this.report = report;
    words = report.words(PageWords.class);
  }

  void add(String title, boolean newPage, List<Block> blocks) {
    addAsWritten(title, newPage, blank(blocks));
  }

  /** For what follows from the plan alone. */
  void addAsWritten(String title, boolean newPage, List<Block> blocks) {
    if (!blocks.isEmpty()) {
      sections.add(new Section(String.valueOf(++numbered), title, newPage, blocks, List.of()));
    }
  }

  void appendixAsWritten(String title, List<Block> blocks) {
    if (!blocks.isEmpty()) {
      appendix(new Section(String.valueOf(letter), title, false, blocks, List.of()));
    }
  }

  void appendixParts(String title, boolean newPage, List<Section.Part> parts) {
    appendixPartsAsWritten(title, newPage, blankParts(parts));
  }

  void appendixPartsAsWritten(String title, boolean newPage, List<Section.Part> parts) {
    if (parts.stream().anyMatch(part -> !part.blocks().isEmpty())) {
      appendix(Section.of(String.valueOf(letter), title, newPage, parts));
    }
  }

  /** One that only the web page has, unless all is to be printed. */
  void foldedAppendix(String title, List<Section.Part> parts) {
    if (parts.stream().anyMatch(part -> !part.blocks().isEmpty())) {
      appendix(Section.of(String.valueOf(letter), title, false, blankParts(parts)).asFolded());
    }
  }

  private void appendix(Section section) {
    letter++;
    sections.add(section.headed(words.appendix(section.number(), section.title())));
  }

  List<Section> all() {
    return List.copyOf(sections);
  }

  private List<Section.Part> blankParts(List<Section.Part> parts) {
    return parts.stream()
        .map(part -> new Section.Part(part.title(), part.newPage(), blank(part.blocks())))
        .toList();
  }

  List<Block> blank(List<Block> blocks) {
    return report.plan().shells() ? blocks.stream().map(this::blank).toList() : blocks;
  }

  private Block blank(Block block) {
    if (block instanceof Block.Bullets list && list.marked()) {
      return new Block.Bullets(list.heading(), List.of(words.toCome()));
    }
    if (block instanceof Figure figure) {
      return figure.blank();
    }
    return block instanceof Block.Paragraph ? new Block.Paragraph(words.toCome()) : block;
  }
}
