package org.cifra.report.template;

import freemarker.ext.beans.ClassMemberAccessPolicy;
import freemarker.ext.beans.MemberAccessPolicy;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Document;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Section;
import org.cifra.report.document.Sheet;
import org.cifra.report.document.Table;
import org.cifra.report.document.TableLayout;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;

/**
 * All that a template can reach. It is public, as docs/templates.md describes it: add to it, and
 * never take away.
 */
final class Exposed implements MemberAccessPolicy {
  static final Map<Class<?>, Set<String>> MEMBERS =
      Map.ofEntries(
          Map.entry(
              Page.class,
              Set.of(
                  "getDocument",
                  "isPdf",
                  "getNotice",
                  "getLogo",
                  "getSourceRows",
                  "nameOf",
                  "monospaced",
                  "layout",
                  "artwork",
                  "svg",
                  "svgOf",
                  "place")),
          Map.entry(Page.Logo.class, Set.of("uri", "width", "height")),
          Map.entry(
              Document.class,
              Set.of(
                  "kind",
                  "title",
                  "running",
                  "facts",
                  "opening",
                  "sections",
                  "exhibits",
                  "headerLines",
                  "footerLines",
                  "portrait",
                  "landscape",
                  "words")),
          Map.entry(
              Document.Words.class,
              Set.of("contents", "tables", "figures", "continued", "logo", "notEstimable")),
          Map.entry(Document.Running.class, Set.of("note", "banner")),
          Map.entry(Document.Fact.class, Set.of("name", "value")),
          Map.entry(Sheet.class, Set.of("width", "height", "top", "right", "bottom", "left")),
          Map.entry(
              Section.class,
              Set.of(
                  "id",
                  "number",
                  "title",
                  "heading",
                  "newPage",
                  "folded",
                  "blocks",
                  "subsections")),
          Map.entry(Block.class, Set.of("kind", "text", "heading", "items", "marked", "facts")),
          Map.entry(Text.class, Set.of("spans")),
          Map.entry(Text.Span.class, Set.of("style", "text")),
          Map.entry(Text.Style.class, Set.of("name")),
          Map.entry(
              Exhibit.class,
              Set.of(
                  "id",
                  "caption",
                  "notes",
                  "description",
                  "stub",
                  "groups",
                  "footnotes",
                  "markOf",
                  "plotHead")),
          Map.entry(Exhibit.Caption.class, Set.of("title", "subjects")),
          Map.entry(Table.Column.class, Set.of("spanner", "heading")),
          Map.entry(Table.Group.class, Set.of("heading", "lines")),
          Map.entry(Table.Line.class, Set.of("label", "indented", "cells", "plot")),
          Map.entry(Table.Footnote.class, Set.of("mark", "reason")),
          Map.entry(Cell.class, Set.of("lead", "tail")),
          Map.entry(
              TableLayout.class,
              Set.of("from", "width", "wide", "stubWidth", "slots", "topHeadings", "plotWidth")),
          Map.entry(TableLayout.Slot.class, Set.of("column", "width", "lead", "tail")),
          Map.entry(TableLayout.Heading.class, Set.of("text", "columns", "spanner")),
          Map.entry(Artwork.class, Set.of("head", "strips", "whole")),
          Map.entry(Drawing.class, Set.of("width", "height")));

  @Override
  public ClassMemberAccessPolicy forClass(Class<?> type) {
    return new ClassMemberAccessPolicy() {
      @Override
      public boolean isMethodExposed(Method method) {
        return MEMBERS.entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getKey().isAssignableFrom(type)
                        && entry.getValue().contains(method.getName()));
      }

      @Override
      public boolean isConstructorExposed(Constructor<?> constructor) {
        return false;
      }

      @Override
      public boolean isFieldExposed(java.lang.reflect.Field field) {
        return false;
      }
    };
  }

  @Override
  public boolean isToStringAlwaysExposed() {
    return false;
  }
}
