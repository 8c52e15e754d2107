package org.cifra.data.read.workbook;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.table.CellKind;

/** What all the sheets of a workbook share: their list, the texts, the styles and the calendar. */
final class WorkbookIndex {
  /** The numbers of the built-in date formats (ECMA-376, part 1, 18.8.30). */
  private static final Set<String> DATE_FORMATS =
      Set.of(
          "14", "15", "16", "17", "22", "27", "28", "29", "30", "31", "36", "50", "51", "54", "57",
          "58");

  /** Those of the built-in formats of hours, minutes and seconds. */
  private static final Set<String> TIME_FORMATS = Set.of("18", "19", "20", "21", "45", "46", "47");

  private static final Pattern CLOCK = Pattern.compile("(?i)\\[(h+|m+|s+)\\]|h\\\\?:m|m\\\\?:s");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|(?i)standard");
  private static final int LAST_SERIAL_DATE = 2_958_465;

  record Sheet(String name, boolean visible, String part) {}

  private record Link(String id, String type, String part) {}

  private final ZipFile zip;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private final BitSet timeStyles = new BitSet();
  private boolean from1904;
  private boolean awaitsCalculation;

  WorkbookIndex(ZipFile zip) throws IOException, XMLStreamException {
    this.zip = zip;
    String main = partOfType(links(""), "officeDocument");
    List<Link> links = links(main);
    try (XmlPart book = new XmlPart(zip, main)) {
      while (book.next()) {
        take(book, links);
      }
    }
    try (XmlPart shared = new XmlPart(zip, partOfType(links, "sharedStrings"))) {
      while (shared.next()) {
        if (shared.name().equals("si")) {
          texts.add(shared.richText());
        }
      }
    }
    try (XmlPart styles = new XmlPart(zip, partOfType(links, "styles"))) {
      readStyles(styles);
    }
  }

  private void take(XmlPart book, List<Link> links) {
    switch (book.name()) {
      case "workbookPr" -> from1904 |= book.flag("date1904", false);
      case "calcPr" ->
          awaitsCalculation =
              book.flag("fullCalcOnLoad", false)
                  || !book.flag("calcCompleted", true)
                  || (book.attribute("calcMode").equals("manual")
                      && !book.flag("calcOnSave", true));
      case "sheet" ->
          links.stream()
              .filter(link -> link.id.equals(book.attribute("id")))
              .forEach(
                  link ->
                      sheets.add(
                          new Sheet(
                              XmlPart.unescaped(book.attribute("name")),
                              book.attribute("state").matches("|visible"),
                              link.part)));
      default -> {}
    }
  }

  /** The parts that a part refers to; for the empty name, those of the whole archive. */
  private List<Link> links(String from) throws IOException, XMLStreamException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    List<Link> links = new ArrayList<>();
    try (XmlPart list =
        new XmlPart(zip, folder + "_rels/" + from.substring(folder.length()) + ".rels")) {
      while (list.next()) {
        String target = list.attribute("Target");
        String part = target.startsWith("/") ? target.substring(1) : folder + target;
        links.add(
            new Link(
                list.attribute("Id"),
                list.attribute("Type"),
                part.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
      }
    }
    return links;
  }

  private static String partOfType(List<Link> links, String type) {
    return links.stream()
        .filter(link -> link.type.endsWith("/" + type))
        .map(Link::part)
        .findFirst()
        .orElse("");
  }

  private void readStyles(XmlPart styles) throws XMLStreamException {
    Map<String, String> own = new HashMap<>();
    while (styles.next()) {
      if (styles.name().equals("numFmt")) {
        own.putIfAbsent(styles.attribute("numFmtId"), styles.attribute("formatCode"));
      } else if (styles.name().equals("cellXfs")) {
        int index = 0;
        while (styles.nextWithin("cellXfs")) {
          if (styles.name().equals("xf")) {
            String id = styles.attribute("numFmtId");
            timeStyles.set(
                index,
                own.containsKey(id)
                    ? CLOCK.matcher(own.get(id).replaceAll("\"[^\"]*\"", "")).find()
                    : TIME_FORMATS.contains(id));
            dateStyles.set(
                index++,
                own.containsKey(id)
                    ? LITERALS.matcher(own.get(id)).replaceAll("").matches("(?is).*[dy].*")
                    : DATE_FORMATS.contains(id));
          }
        }
      }
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  XmlPart open(Sheet sheet) throws IOException, XMLStreamException {
    return new XmlPart(zip, sheet.part);
  }

  String sharedText(int index) {
    return texts.get(index);
  }

  /** Whether the workbook itself says that its formulas' saved values are not up to date. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** A number, or a date if its style shows one. Excel counts a 29 February 1900 that never was. */
  RawCell number(double value, int style) {
    if (!dateStyles.get(style) || value < 1 || value >= LAST_SERIAL_DATE + 1) {
      return timeStyles.get(style) ? RawCell.duration(value, CellKind.DAYS) : RawCell.of(value);
    }
    LocalDate origin =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
    return RawCell.date(origin, value * RawCell.SECONDS_PER_DAY);
  }
}
