package org.cifra.report.section;

import java.util.List;
import org.cifra.plan.Plan;
import org.cifra.report.document.Block;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Text;

/**
 * Takes out of a part of the report whatever would follow from the results. Its numbers are
 * placeholders already.
 */
final class Shells {
  private static final Text TO_COME = Text.of("[Sentences that follow from the results]");

  private Shells() {}

  static List<Block> blank(Plan plan, List<Block> blocks) {
    return plan.shells() ? blocks.stream().map(Shells::blank).toList() : blocks;
  }

  private static Block blank(Block block) {
    if (block instanceof Block.Bullets list) {
      return new Block.Bullets(list.heading(), List.of(TO_COME));
    }
    if (block instanceof Figure figure) {
      return figure.blank();
    }
    return block instanceof Block.Paragraph ? new Block.Paragraph(TO_COME) : block;
  }
}
