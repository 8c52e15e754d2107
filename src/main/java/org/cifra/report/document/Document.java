package org.cifra.report.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.plan.HouseStyle;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Typeface;

/**
 * A report, apart from the form it is written in. All its text is plain text.
 *
 * @param kind such as "Competing-risks report"
 * @param facts what the title page lists
 * @param opening what stands on the first page, before the contents
 */
public record Document(
    String kind,
    String title,
    Running running,
    HouseStyle style,
    List<Fact> facts,
    List<Block> opening,
    List<Section> sections,
    Document.Words words) {
  /** The words that every form sets around the content. */
  public interface Words {
    String contents();

    String tables();

    String figures();

    String table(String number);

    String figure(String number);

    String continued();

    String logo();

    String page(String number, String pages);

    String notEstimable(String reason);

    String sourceRow(int row);

    String lacking(String replacement, List<String> named, int more);
  }

  /** A line of the title page. */
  public record Fact(String name, String value) {}

  /**
   * What every page carries.
   *
   * @param banner who may read it, and up to when the data run; empty except at an interim look
   */
  public record Running(String header, String note, String banner) {}

  /** The header, broken to leave room for what stands to its right. */
  public List<String> headerLines() {
    String right = running.banner.isEmpty() ? running.note : running.banner;
    return Typeface.REGULAR.wrap(
        style.header().isEmpty() ? running.header : style.header(),
        Artwork.WIDTH - Typeface.BOLD.width(right) - 16);
  }

  /** The footer, broken to leave room for the page number. */
  public List<String> footerLines() {
    return Typeface.REGULAR.wrap(
        style.footer(), Artwork.WIDTH - Typeface.REGULAR.width(words.page("000", "000")) - 16);
  }

  /** Without what is folded, and without the links to it. */
  public Document printed() {
    List<Section> kept = sections.stream().filter(section -> !section.folded()).toList();
    Set<String> gone =
        sections.stream()
            .filter(Section::folded)
            .flatMap(Section::exhibits)
            .map(Exhibit::id)
            .collect(Collectors.toSet());
    UnaryOperator<List<Block>> unlinked =
        blocks ->
            blocks.stream()
                .map(block -> block.withTexts(text -> text.withoutLinksTo(gone)))
                .toList();
    return new Document(
        kind,
        title,
        running,
        style,
        facts,
        unlinked.apply(opening),
        kept.stream().map(section -> section.withBlocks(unlinked)).toList(),
        words);
  }

  public Sheet portrait() {
    return Sheet.of(this, false);
  }

  public Sheet landscape() {
    return Sheet.of(this, true);
  }

  public List<Exhibit> exhibits() {
    return Stream.concat(Exhibit.among(opening), sections.stream().flatMap(Section::exhibits))
        .toList();
  }

  /** What a table or a figure is called, such as "Table 3", by its id. */
  public Map<String, String> exhibitNames() {
    Map<String, String> names = new LinkedHashMap<>();
    exhibits()
        .forEach(
            exhibit ->
                names.put(
                    exhibit.id(),
                    exhibit instanceof Table
                        ? words.table(number(exhibit))
                        : words.figure(number(exhibit))));
    return names;
  }

  /** Such as "3", or "14.2.3" with the plan's prefix. */
  public String number(Exhibit exhibit) {
    long before =
        exhibits().stream()
            .takeWhile(other -> !other.id().equals(exhibit.id()))
            .filter(exhibit.getClass()::isInstance)
            .count();
    return (exhibit instanceof Table ? style.tablePrefix() : style.figurePrefix()) + (before + 1);
  }
}
