package org.cifra.report.docx;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.cifra.report.draw.Artwork;
import org.cifra.report.office.Inline;
import org.cifra.report.office.Look;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFonts;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPPrGeneral;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSpacing;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTabStop;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabTlc;

/** The styles of paragraphs, characters and tables, and the bullet of a list. */
final class DocxStyles {
  static final String LINK = "CrossReference";
  static final String TABLE = "ReportTable";

  /** Word has no styles of these names. */
  private static final Set<Look> OWN =
      Set.of(
          Look.FACT,
          Look.LIST_HEADING,
          Look.CONTINUED,
          Look.SUBJECTS,
          Look.TABLE_HEADING,
          Look.TABLE_GROUP,
          Look.TABLE_LABEL,
          Look.TABLE_TEXT,
          Look.PLOT,
          Look.PICTURE,
          Look.NOTE);

  private final CTStyles styles = CTStyles.Factory.newInstance();

  private DocxStyles() {}

  static void addTo(XWPFDocument word) {
    DocxStyles all = new DocxStyles();
    CTRPr usual = all.styles.addNewDocDefaults().addNewRPrDefault().addNewRPr();
    font(usual, Look.FONT);
    usual.addNewSz().setVal(BigInteger.valueOf(Look.NORMAL.halfPoints()));
    BigInteger bullet = bullet(word.createNumbering());
    for (Look look : Look.values()) {
      all.paragraph(look, bullet);
    }
    all.characters();
    all.table();
    word.createStyles().setStyles(all.styles);
  }

  /** As Word makes it from the name: "Heading1" for "heading 1". */
  static String id(Look look) {
    return Stream.of(look.styleName().replace("toc", "TOC").split(" "))
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining());
  }

  static String id(Inline.Face face) {
    return face == Inline.Face.BOLD ? "Strong" : "Code";
  }

  static BigInteger twips(double points) {
    return BigInteger.valueOf(Look.twips(points));
  }

  static void rightTab(CTTabStop tab, double points) {
    tab.setVal(STTabJc.RIGHT);
    tab.setPos(twips(points));
  }

  private void paragraph(Look look, BigInteger bullet) {
    CTStyle style = style(STStyleType.PARAGRAPH, id(look), look.styleName(), OWN.contains(look));
    if (look == Look.NORMAL) {
      style.setDefault("1");
    } else {
      style.addNewBasedOn().setVal(id(look == Look.CONTINUED ? Look.CAPTION : Look.NORMAL));
    }
    if (look.level() > 0) {
      style.addNewNext().setVal(id(Look.BODY));
    }
    CTPPrGeneral format = style.addNewPPr();
    format(format, look);
    if (look == Look.BULLET) {
      format.addNewNumPr().addNewNumId().setVal(bullet);
    }
    CTRPr letters = style.addNewRPr();
    if (look == Look.LISTING) {
      font(letters, Look.CODE_FONT);
      letters.addNewNoProof();
    }
    if (look.bold()) {
      letters.addNewB();
    }
    letters.addNewSz().setVal(BigInteger.valueOf(look.halfPoints()));
  }

  private static void format(CTPPrGeneral format, Look look) {
    if (look.leads()) {
      format.addNewKeepNext();
    }
    if (look.unbroken()) {
      format.addNewKeepLines();
    }
    format.addNewWidowControl();
    if (look.entry()) {
      CTTabStop tab = format.addNewTabs().addNewTab();
      rightTab(tab, Artwork.WIDTH);
      tab.setLeader(STTabTlc.DOT);
    }
    CTSpacing spacing = format.addNewSpacing();
    spacing.setBefore(twips(look.before()));
    spacing.setAfter(twips(look.after()));
    indent(format.addNewInd(), look);
    if (look.level() > 0) {
      format.addNewOutlineLvl().setVal(BigInteger.valueOf(look.level() - 1L));
    }
  }

  private static void indent(CTInd indent, Look look) {
    indent.setLeft(twips(look.indent()));
    if (look.hanging() > 0) {
      indent.setHanging(twips(look.hanging()));
    }
  }

  private void characters() {
    String bold = id(Inline.Face.BOLD);
    String code = id(Inline.Face.CODE);
    style(STStyleType.CHARACTER, bold, bold, false).addNewRPr().addNewB();
    font(style(STStyleType.CHARACTER, code, code, true).addNewRPr(), Look.CODE_FONT);
    style(STStyleType.CHARACTER, LINK, "Cross Reference", true)
        .addNewRPr()
        .addNewColor()
        .setVal("0645AD");
  }

  /** The columns' widths allow for the space between them. */
  private void table() {
    CTStyle style = style(STStyleType.TABLE, TABLE, "Report Table", true);
    for (String side : List.of("left", "right")) {
      DocxXml.append(style, List.of("tblPr", "tblCellMar", side), "w", "0", "type", "dxa");
    }
  }

  private CTStyle style(STStyleType.Enum type, String id, String name, boolean own) {
    CTStyle style = styles.addNewStyle();
    style.setType(type);
    if (own) {
      style.setCustomStyle("1");
    }
    style.setStyleId(id);
    style.addNewName().setVal(name);
    style.addNewQFormat();
    return style;
  }

  private static void font(CTRPr letters, String name) {
    CTFonts fonts = letters.addNewRFonts();
    fonts.setAscii(name);
    fonts.setHAnsi(name);
    fonts.setCs(name);
  }

  private static BigInteger bullet(XWPFNumbering numbering) {
    CTAbstractNum list = CTAbstractNum.Factory.newInstance();
    list.setAbstractNumId(BigInteger.ZERO);
    CTLvl level = list.addNewLvl();
    level.setIlvl(BigInteger.ZERO);
    level.addNewStart().setVal(BigInteger.ONE);
    level.addNewNumFmt().setVal(STNumberFormat.BULLET);
    level.addNewPStyle().setVal(id(Look.BULLET));
    level.addNewLvlText().setVal("•");
    indent(level.addNewPPr().addNewInd(), Look.BULLET);
    return numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(list)));
  }
}
