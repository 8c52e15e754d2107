package org.cifra.report.topic.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.checks.Caution;
import org.cifra.analysis.result.Direction;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Standing;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.YamlText;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.incidence.IncidenceTopic;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** What a reader should beware of, and the table of checks. */
public final class CautionsTopic implements Topic {
  @WordsIn("checks/cautions.ftl")
  interface Words extends Titled {
    /** Where a caution applies, with the numbers that its kind quotes. */
    record Item(
        Optional<Cause> cause,
        Optional<Level> arm,
        Optional<Variable> variable,
        Optional<Double> time,
        List<Estimate> counts,
        List<String> values,
        List<Hazard> models,
        Optional<Double> lowerAt,
        Optional<Double> higherAt,
        List<Shift> shifts) {}

    record Shift(boolean allFail, Direction shown) {}

    Text caution(Caution kind, List<Item> items, String exhibit, boolean named);

    Text timeVarying(List<Verbatim> variables);

    Text weightsByArm();
  }

  /** A kind of caution that an endpoint has raised. */
  public record Raised(EndpointView view, Caution kind) {
    /** Whether it bears on the treatment's effect on the primary cause. */
    public boolean ofPrimaryCause() {
      return kind.compareTo(Caution.SMALL_STRATA) <= 0
          && kind.concerns(view.results()).stream()
              .anyMatch(one -> one.cause().map(view.endpoint().primary()::equals).orElse(true));
    }

    /** It names its endpoint if that is asked for. */
    public Text sentence(boolean named) {
      return view.words(Words.class)
          .caution(
              kind,
              kind.concerns(view.results()).stream()
                  .map(one -> CautionItems.of(view, kind, one))
                  .toList(),
              exhibit(),
              named);
    }

    private String exhibit() {
      return switch (kind) {
        case CURVES_CROSS,
            FEW_ENTERED,
            FEW_AT_RISK,
            UNEQUAL_CENSORING,
            TEST_DISAGREES,
            NON_PROPORTIONAL ->
            IncidenceTopic.curvesId(view);
        case TIPPING, WORST_CASE -> ChecksTable.id(view);
        case INTERACTION -> Captions.id(view, "subgroups");
        case INCOHERENT_PREDICTIONS -> Captions.id(view, "predicted");
        case FEW_EVENTS, FEW_CLUSTERS, SMALL_STRATA, SUBJECTS_LEFT_OUT ->
            Captions.id(view, "summary");
      };
    }
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  /** Those about the primary cause come first, and then the gravest. */
  public static List<Raised> raised(EndpointView view) {
    return Stream.of(Caution.values())
        .filter(kind -> !kind.concerns(view.results()).isEmpty())
        .map(kind -> new Raised(view, kind))
        .sorted(Comparator.comparing(one -> !one.ofPrimaryCause()))
        .toList();
  }

  @Override
  public List<Block> core(EndpointView view) {
    return ChecksTable.of(view, view.role() == Standing.Role.EXPLORATORY);
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    return view.role() == Standing.Role.EXPLORATORY ? ChecksTable.of(view, false) : List.of();
  }

  /** What the plan's author could add. It is for the terminal, and never for the report. */
  public static List<Text> advice(EndpointView view) {
    Words words = view.words(Words.class);
    List<Verbatim> toModel =
        ChecksTable.notProportional(view, view.mainVariables()).stream()
            .filter(
                variable ->
                    view.endpoint().further().timeVarying().stream()
                        .noneMatch(entry -> entry.variable().equals(variable)))
            .map(variable -> new Verbatim(YamlText.scalar(variable.name())))
            .toList();
    List<Text> advice =
        new ArrayList<>(toModel.isEmpty() ? List.of() : List.of(words.timeVarying(toModel)));
    if (!Caution.UNEQUAL_CENSORING.concerns(view.results()).isEmpty()) {
      advice.add(words.weightsByArm());
    }
    return advice;
  }
}
