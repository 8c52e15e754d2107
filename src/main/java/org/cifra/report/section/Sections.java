package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import org.cifra.report.document.Block;
import org.cifra.report.document.Section;

/** Numbers sections as they are added, and letters the appendices. */
final class Sections {
  private final List<Section> sections = new ArrayList<>();
  private int numbered;
  private char letter = 'A';

  void add(String title, boolean newPage, List<Block> blocks) {
    if (!blocks.isEmpty()) {
      sections.add(new Section(String.valueOf(++numbered), title, newPage, blocks, List.of()));
    }
  }

  void addParts(String title, boolean newPage, List<Section.Part> parts) {
    sections.add(Section.of(String.valueOf(++numbered), title, newPage, parts));
  }

  void appendix(String title, List<Block> blocks) {
    sections.add(new Section(String.valueOf(letter++), title, false, blocks, List.of()));
  }

  void appendixParts(String title, boolean newPage, List<Section.Part> parts) {
    if (parts.stream().anyMatch(part -> !part.blocks().isEmpty())) {
      sections.add(Section.of(String.valueOf(letter++), title, newPage, parts));
    }
  }

  List<Section> all() {
    return List.copyOf(sections);
  }
}
