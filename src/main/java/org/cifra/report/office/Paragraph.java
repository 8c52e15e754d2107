package org.cifra.report.office;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A paragraph, and how it departs from its style.
 *
 * @param indent in points; 0 leaves the style's
 * @param rightTab where its tab stop is, in points; 0 if it has none of its own
 */
public record Paragraph(
    Look look, List<Inline> content, Set<Trait> traits, double indent, double rightTab)
    implements Piece {
  /** How far a number may reach beyond its cell, in points. */
  public static final double OVERHANG = 10;

  /** What sets text apart from an exhibit or from facts above it, in points. */
  public static final double GAP = 9;

  /** A departure from the style. */
  public enum Trait {
    NEW_PAGE,
    WITH_NEXT,
    CENTRED,

    /** It has a gap above it. */
    APART,

    /** The first line is not indented, and a tab leads to the indent. */
    HANGING,

    /** It may reach beyond its cell, and so stays on one line in a wider font. */
    OVERHANGING
  }

  public static Paragraph of(Look look, List<Inline> content) {
    return new Paragraph(look, content, Set.of(), 0, 0);
  }

  static Paragraph of(Look look, String text) {
    return of(look, List.of(Inline.text(text)));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  Paragraph with(Trait trait) {
    return with(trait, true);
  }

  Paragraph with(Trait trait, boolean wanted) {
    Set<Trait> all = EnumSet.of(trait);
    all.addAll(traits);
    if (!wanted) {
      all.remove(trait);
    }
    return new Paragraph(look, content, all, indent, rightTab);
  }

  Paragraph indented(double points) {
    return new Paragraph(look, content, traits, points, rightTab);
  }

  Paragraph tabbed(double points) {
    return new Paragraph(look, content, traits, indent, points);
  }
}
