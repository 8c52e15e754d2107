package org.cifra.report.topic.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.TrialResults;
import org.cifra.data.AdverseEvents;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.source.Condition;
import org.cifra.report.document.Block;
import org.cifra.report.document.Display;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/**
 * The adverse events. Where the arms are not known, as in an open report, it has their pooled
 * counts.
 */
public final class SafetyTopic implements Topic {
  @WordsIn("safety/adverse-events.ftl")
  interface Words extends Titled {
    record Columns(
        String subjects,
        String records,
        String rate,
        String risk,
        String competing,
        String difference,
        String count,
        String shortRate,
        String shortRisk,
        String shortCompeting) {}

    record Ratios(String title, String event, String competing, String note) {}

    record Excess(String group, Level arm, String risk, String reference, String difference) {}

    Text methods(
        Verbatim file,
        Verbatim onset,
        Verbatim term,
        List<Cause> competing,
        List<Named> sets,
        List<Filter> where,
        boolean compared);

    record Filter(Verbatim column, List<Verbatim> codes) {}

    record Named(String label, List<Filter> where) {}

    String when(Optional<Double> planned, String found);

    String group(AdverseEvents.Kind kind, Verbatim text);

    Columns columns();

    TableWords overview(String when, List<Cause> competing, boolean risks);

    Ratios ratios();

    String ratioName(Hazard hazard);

    TableWords terms(
        Optional<Level> arm, String when, String atLeast, boolean risks, boolean systems);

    TableWords accounts();

    String fate(AdverseEvents.Fate fate);

    String read();

    FigureWords curves();

    String eventPanel();

    String competingPanel();

    FigureWords dots(String when, String atLeast);

    String differenceAxis();

    Text any(String when, Excess it);

    Text largest(String when, List<Excess> largest, Estimate terms);

    Text noTerms(String atLeast);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    SafetyView events = new SafetyView(endpoints.get(0));
    Safety safety = events.plan();
    return List.of(
        events
            .words()
            .methods(
                new Verbatim(String.valueOf(safety.source().file().getFileName())),
                new Verbatim(safety.onset().text()),
                new Verbatim(safety.term().text()),
                safety.followUp().causes(),
                safety.sets().stream()
                    .map(set -> new Words.Named(set.label(), filters(set.where())))
                    .toList(),
                filters(safety.where()),
                events.view().treatment().isPresent()));
  }

  private static List<Words.Filter> filters(List<Condition> conditions) {
    return conditions.stream()
        .map(
            condition ->
                new Words.Filter(
                    new Verbatim(condition.column().text()), Verbatim.all(condition.codeTexts())))
        .toList();
  }

  @Override
  public List<Block> core(EndpointView view) {
    SafetyView events = new SafetyView(view);
    boolean open = view.report().audience() == TrialResults.Audience.OPEN;
    // Without endpoints the overview is on the first page.
    List<Block> blocks =
        new ArrayList<>(
            view.report().endpoints().isEmpty() ? List.of() : List.of(SafetyTables.overview(view)));
    if (!open) {
      blocks.add(SafetyFigures.curves(events));
      blocks.addAll(SafetyTables.ratios(events));
    }
    if (events.printedTerms().isEmpty()) {
      blocks.add(
          new Block.Paragraph(events.words().noTerms(Display.level(events.plan().atLeast()))));
    } else {
      blocks.addAll(view.treatment().isPresent() ? List.of(SafetyFigures.dots(events)) : List.of());
      blocks.addAll(SafetyTables.terms(events));
    }
    blocks.add(SafetyTables.accounts(events));
    return blocks;
  }
}
