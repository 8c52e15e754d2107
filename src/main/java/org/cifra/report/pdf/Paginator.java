package org.cifra.report.pdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.report.document.Document;
import org.cifra.report.draw.Pen;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xhtmlrenderer.render.Box;

/**
 * Chooses the PDF's page breaks, from a trial layout on one endless page.
 *
 * <p>Flying Saucer's own rules can lose a repeated header, strand a footnote and misnumber the
 * contents. So the templates mark each place where a page may start with {@code data-break}: the
 * points of blank paper that it is worth not to break there; or "always"; or "first-page", which
 * ends that page and no other. A break at a table's row splits the exhibit in two, and the second
 * part repeats its caption and header.
 */
final class Paginator {
  /** What a page loses of its height to margins that no longer collapse, in points. */
  private static final double SLACK = 14;

  /** The margin under an exhibit, which need not fit on its page. */
  private static final double MARGIN = 10;

  private static final String BREAK = "data-break";
  private static final String ALWAYS = "always";
  private static final String FIRST_PAGE = "first-page";

  /**
   * A place where a page may start.
   *
   * @param repeated the height of what would be repeated above it: caption, header, group heading
   */
  private record Candidate(Element element, double top, double repeated) {
    boolean forced(boolean onFirstPage) {
      String rule = element.getAttribute(BREAK);
      return rule.equals(ALWAYS) || (onFirstPage && rule.equals(FIRST_PAGE));
    }

    boolean wide() {
      return opensWide(element);
    }

    double cost() {
      String rule = element.getAttribute(BREAK);
      return rule.equals(ALWAYS) || rule.equals(FIRST_PAGE) ? 0 : Double.parseDouble(rule);
    }
  }

  private final double dotsPerPoint;
  private final List<Candidate> candidates = new ArrayList<>();
  private double captionTop;
  private double headerBottom;

  private final Document document;

  private Paginator(double dotsPerPoint, Document document) {
    this.document = document;
    this.dotsPerPoint = dotsPerPoint;
  }

  /** Puts page breaks into the document that was laid out as this box. */
  static void paginate(Box endless, double dotsPerPoint, Document document) {
    Paginator paginator = new Paginator(dotsPerPoint, document);
    paginator.collect(endless);
    paginator.choose(endless.getHeight() / dotsPerPoint).forEach(Paginator::startPage);
    NodeList all = requireNonNull(endless.getElement()).getElementsByTagName("div");
    IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .toList()
        .forEach(div -> addClass(div, opensWide(div) ? "turned" : "upright"));
  }

  private double pageHeight(boolean wide) {
    return (wide ? document.landscape() : document.portrait()).printHeight() - SLACK;
  }

  private void collect(Box box) {
    Element element = box.getElement();
    double top = box.getAbsY() / dotsPerPoint;
    if (element != null && !box.isAnonymous()) {
      if (hasClass(element, "caption")) {
        captionTop = top;
      } else if (element.getTagName().equals("thead")) {
        headerBottom = top + box.getHeight() / dotsPerPoint;
      }
      if (element.hasAttribute(BREAK)) {
        candidates.add(
            new Candidate(
                element, top, isRow(element) ? headerBottom - captionTop + 2 * Pen.LINE : 0));
      }
    }
    box.getChildren().forEach(this::collect);
  }

  /** Ends each page where the blank paper and the cost of breaking are least together. */
  private List<Element> choose(double end) {
    List<Element> starts = new ArrayList<>();
    double bottom = pageHeight(false);
    int next = 0;
    while (next < candidates.size()) {
      int best = bestBreak(next, bottom, end <= bottom);
      if (best < 0) {
        break;
      }
      Candidate start = candidates.get(best);
      starts.add(start.element());
      bottom = start.top() - start.repeated() + pageHeight(start.wide());
      next = best + 1;
    }
    return starts;
  }

  private int bestBreak(int first, double bottom, boolean restFits) {
    int best = first;
    for (int i = first;
        i < candidates.size()
            && candidates.get(i).top()
                <= bottom + (isRow(candidates.get(i).element()) ? 0 : MARGIN);
        i++) {
      Candidate candidate = candidates.get(i);
      if (candidate.forced(first == 0)
          || (i > 0 && candidate.wide() != candidates.get(i - 1).wide())) {
        return i;
      }
      if (candidate.cost() - candidate.top()
          <= candidates.get(best).cost() - candidates.get(best).top()) {
        best = i;
      }
    }
    return restFits ? -1 : best;
  }

  private static void startPage(Element element) {
    addClass(isRow(element) ? splitBefore(element) : element, "new-page");
  }

  private static void addClass(Element element, String name) {
    element.setAttribute("class", element.getAttribute("class") + " " + name);
  }

  /** Moves this row and all that follows it in its exhibit to a copy of the exhibit's frame. */
  private static Element splitBefore(Element row) {
    Node first = row;
    Element copy;
    Element parent;
    do {
      parent = (Element) first.getParentNode();
      copy = (Element) parent.cloneNode(false);
      for (Node earlier = parent.getFirstChild();
          !earlier.equals(first);
          earlier = earlier.getNextSibling()) {
        if (earlier instanceof Element element && hasClass(element, "repeated")) {
          copy.appendChild(element.cloneNode(true));
        }
      }
      while (first != null) {
        Node following = first.getNextSibling();
        copy.appendChild(first);
        first = following;
      }
      parent.getParentNode().insertBefore(copy, parent.getNextSibling());
      first = copy;
    } while (!hasClass(parent, "exhibit"));
    copy.removeAttribute("id");
    copy.setAttribute("class", "exhibit continued" + (hasClass(parent, "wide") ? " wide" : ""));
    return copy;
  }

  /** Whether it is part of a wide table, or a section that opens with one. */
  private static boolean opensWide(Element element) {
    Element first = element;
    while (hasClass(first, "section")
        && first.getElementsByTagName("div").item(0) instanceof Element child) {
      first = child;
    }
    for (Node node = first; node instanceof Element around; node = node.getParentNode()) {
      if (hasClass(around, "wide")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRow(Element element) {
    return element.getTagName().equals("tr");
  }

  private static boolean hasClass(Element element, String name) {
    return List.of(element.getAttribute("class").split(" ", -1)).contains(name);
  }
}
