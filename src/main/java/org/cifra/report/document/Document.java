package org.cifra.report.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A report, apart from the form it is written in. All its text is plain text.
 *
 * @param runningTitle the short name at the head of each page
 * @param facts what the title page lists
 */
public record Document(
    String title,
    String runningTitle,
    String runningNote,
    List<Fact> facts,
    List<Section> sections) {

  /** A line of the title page. */
  public record Fact(String name, String value) {}

  public List<Exhibit> exhibits() {
    return sections.stream().flatMap(Section::exhibits).toList();
  }

  /** What a table or a figure is called, such as "Table 3", by its id. */
  public Map<String, String> exhibitNames() {
    Map<String, String> names = new LinkedHashMap<>();
    int tables = 0;
    int figures = 0;
    for (Exhibit exhibit : exhibits()) {
      names.put(
          exhibit.id(), exhibit instanceof Table ? "Table " + ++tables : "Figure " + ++figures);
    }
    return names;
  }
}
