package org.cifra.report.office;

/** The paragraph styles, under Word's own names where it has one. Lengths are in points. */
public enum Look {
  NORMAL("Normal", 9.5, 0, 0),
  BODY("Body Text", 9.5, 6, 0),
  TITLE("Title", 15, 2, 6),
  SUBTITLE("Subtitle", 11, 4, 0),
  FACT("Fact", 9, 2, 0),
  HEADING_1("heading 1", 13, 16, 2),
  HEADING_2("heading 2", 11, 12, 2),
  HEADING_3("heading 3", 10, 10, 2),
  LIST_HEADING("List Heading", 9.5, 8, 0),
  BULLET("List Bullet", 9.5, 3, 0),
  ITEM("List", 9.5, 3, 0),
  LISTING("Plain Text", 9, 0, 0),
  CAPTION("caption", 9.5, 12, 0),
  CONTINUED("Caption Continued", 9.5, 12, 0),
  SUBJECTS("Caption Population", 9, 1, 4),
  TABLE_HEADING("Table Heading", 9, 1.5, 1.5),
  TABLE_GROUP("Table Group", 9, 3, 1),
  TABLE_LABEL("Table Label", 9, 1, 1),
  TABLE_TEXT("Table Text", 9, 1, 1),
  PLOT("Table Plot", 1, 0, 0.5),
  PICTURE("Picture", 9, 0, 0),
  NOTE("Exhibit Note", 9, 2, 0),
  CONTENTS_HEADING("TOC Heading", 13, 16, 2),
  CONTENTS_1("toc 1", 9.5, 4, 0),
  CONTENTS_2("toc 2", 9.5, 1, 0),
  EXHIBIT_ENTRY("table of figures", 9.5, 2, 0),
  HEADER("header", 9, 0, 0),
  FOOTER("footer", 9, 0, 0);

  public static final String FONT = "Arial";
  public static final String CODE_FONT = "Courier New";

  private final String styleName;
  private final double size;
  private final double before;
  private final double after;

  Look(String styleName, double size, double before, double after) {
    this.styleName = styleName;
    this.size = size;
    this.before = before;
    this.after = after;
  }

  /** Both formats measure in twentieths of a point. */
  public static long twips(double points) {
    return Math.round(20 * points);
  }

  public String styleName() {
    return styleName;
  }

  /** The size of its letters, in the half points of both formats. */
  public long halfPoints() {
    return Math.round(2 * size);
  }

  public double before() {
    return before;
  }

  public double after() {
    return after;
  }

  /** Its level among the headings, from 1; 0 if it is none. */
  public int level() {
    return switch (this) {
      case HEADING_1 -> 1;
      case HEADING_2 -> 2;
      case HEADING_3 -> 3;
      default -> 0;
    };
  }

  public boolean bold() {
    return switch (this) {
      case TITLE, LIST_HEADING, CAPTION, CONTINUED, CONTENTS_HEADING -> true;
      case TABLE_HEADING, TABLE_GROUP -> true;
      default -> level() > 0;
    };
  }

  /** Whether it stays on the page of what follows it. */
  public boolean leads() {
    return bold() || this == SUBJECTS;
  }

  /** Whether its own lines stay on one page. */
  public boolean unbroken() {
    return leads() || this == NOTE;
  }

  public double indent() {
    return this == CONTENTS_2 ? 14 : hanging();
  }

  /** How far its first line starts to the left of the others. */
  public double hanging() {
    return switch (this) {
      case BULLET, ITEM, EXHIBIT_ENTRY -> 14;
      case TABLE_LABEL -> 5;
      default -> 0;
    };
  }

  /** Whether it ends in a page number, to which dots lead. */
  public boolean entry() {
    return this == CONTENTS_1 || this == CONTENTS_2 || this == EXHIBIT_ENTRY;
  }
}
