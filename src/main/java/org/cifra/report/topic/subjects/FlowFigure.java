package org.cifra.report.topic.subjects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.FlowChart;
import org.cifra.report.draw.Trace;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.ReportView;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** The way from the rows read to each population, and to its arms. */
final class FlowFigure {
  @WordsIn("subjects/flow.ftl")
  interface Words {
    record Left(String why, Estimate subjects) {}

    FigureWords figure(boolean modelled);

    String read(Estimate rows);

    String left(List<Left> reasons);

    String analysed(Estimate subjects, List<String> endpoints, Optional<Verbatim> armColumn);

    String arm(Level arm, Estimate subjects, Optional<Estimate> incomplete);
  }

  private FlowFigure() {}

  static Figure of(ReportView report) {
    // Endpoints of one population whose counts are the same share a diagram.
    Map<List<String>, List<EndpointView>> alike = new LinkedHashMap<>();
    report
        .followed()
        .forEach(
            view -> alike.computeIfAbsent(identity(view), unused -> new ArrayList<>()).add(view));
    FigureWords said =
        report
            .words(Words.class)
            .figure(alike.values().stream().anyMatch(views -> modelled(views.get(0))));
    return said.figure(
        new Exhibit.Caption("flow", said.title(), said.axis()),
        () ->
            new Artwork(
                Drawing.NOTHING, alike.values().stream().map(FlowFigure::diagram).toList()));
  }

  private static List<String> identity(EndpointView view) {
    Endpoint endpoint = view.endpoint();
    Stream<String> counts =
        Stream.concat(Stream.of(Subjects.READ), view.arms().stream().map(Subjects.ANALYSED::group))
            .map(key -> Trace.strip(Cell.count(view.results().number(key, "n")).whole()));
    return Stream.concat(
            Stream.of(
                endpoint.population().label(),
                armColumn(view).map(Verbatim::text).orElse(""),
                endpoint.further().landmark().isPresent() || endpoint.design().entry() != null
                    ? endpoint.id()
                    : ""),
            counts)
        .toList();
  }

  private static Optional<Verbatim> armColumn(EndpointView view) {
    return Optional.ofNullable(view.endpoint().estimand().treatmentColumn())
        .filter(unused -> view.treatment().isPresent())
        .map(column -> new Verbatim(column.text()));
  }

  private static boolean modelled(EndpointView view) {
    Estimate left = view.results().number(Subjects.LEFT_OUT, "n");
    return view.treatment().isPresent()
        && !(view.endpoint().adjust().isEmpty() && view.endpoint().strata().isEmpty())
        && (left.orNaN() > 0 || left.isPlaceholder());
  }

  private static Drawing diagram(List<EndpointView> views) {
    EndpointView view = views.get(0);
    Words words = view.words(Words.class);
    Function<Key, Estimate> count = key -> view.results().number(key, "n");
    List<Words.Left> left =
        Stream.of(
                Subjects.OUTSIDE,
                Subjects.AFTER_CUTOFF,
                Subjects.TOO_LATE,
                Subjects.BEFORE_LANDMARK)
            .filter(
                key ->
                    key.equals(Subjects.OUTSIDE)
                        ? !view.endpoint().population().conditions().isEmpty()
                        : view.results().has(key, "n"))
            .map(key -> new Words.Left(key.variant(), count.apply(key)))
            .toList();
    return FlowChart.of(
        words.read(count.apply(Subjects.READ)),
        left.isEmpty() ? "" : words.left(left),
        words.analysed(
            count.apply(Subjects.ANALYSED),
            views.stream().map(one -> one.endpoint().label()).toList(),
            armColumn(view)),
        view.treatment().stream()
            .flatMap(treatment -> treatment.levels().stream())
            .map(
                arm ->
                    words.arm(
                        arm,
                        count.apply(Subjects.ANALYSED.group(arm)),
                        Optional.of(count.apply(Subjects.LEFT_OUT.group(arm)))
                            .filter(unused -> modelled(view))))
            .toList());
  }
}
