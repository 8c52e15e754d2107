package org.cifra.report.topic;

import java.util.Optional;
import java.util.function.Supplier;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.words.FigureWords;
import org.cifra.stats.Estimate;

/** Names an endpoint's tables and figures. */
public final class Captions {
  private Captions() {}

  /** The id of one of the endpoint's exhibits. */
  public static String id(EndpointView view, String name) {
    return name + "-" + (view.plan().endpoints().indexOf(view.endpoint()) + 1);
  }

  /** For an exhibit of the whole population. */
  public static Exhibit.Caption of(EndpointView view, String name, String title) {
    return of(view, name, title, Subjects.ANALYSED);
  }

  /** For an exhibit of the subjects counted under the key. */
  public static Exhibit.Caption of(EndpointView view, String name, String title, Key counted) {

    Estimate all = view.results().number(Subjects.ANALYSED, "n");
    Estimate used = view.results().number(counted, "n");
    return new Exhibit.Caption(
        id(view, name),
        view.terms().captionTitle(title),
        view.terms().captionSubjects(all, Optional.of(used).filter(n -> n.orNaN() != all.orNaN())));
  }

  /** A figure of the whole population. */
  public static Figure figure(
      EndpointView view, String name, FigureWords words, Supplier<Artwork> artwork) {
    return words.figure(of(view, name, words.title()), artwork);
  }

  /** A figure of the main model's subjects. */
  public static Figure modelFigure(
      EndpointView view, String name, FigureWords words, Supplier<Artwork> artwork) {
    return words.figure(of(view, name, words.title(), Subjects.IN_MAIN_MODEL), artwork);
  }
}
