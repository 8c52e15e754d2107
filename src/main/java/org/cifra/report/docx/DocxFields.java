package org.cifra.report.docx;

import java.util.function.Supplier;
import org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;

/** The runs around what a field shows. */
final class DocxFields {
  private DocxFields() {}

  /** The instruction is never made of a user's text. */
  static void begin(Supplier<CTR> runs, String instruction) {
    runs.get().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
    CTText text = runs.get().addNewInstrText();
    text.setStringValue(" " + instruction + " ");
    text.setSpace(SpaceAttribute.Space.PRESERVE);
    runs.get().addNewFldChar().setFldCharType(STFldCharType.SEPARATE);
  }

  static void end(Supplier<CTR> runs) {
    runs.get().addNewFldChar().setFldCharType(STFldCharType.END);
  }
}
