package org.cifra.report.topic.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.interim.Interim;
import org.cifra.report.document.Block;
import org.cifra.report.document.Display;
import org.cifra.report.document.Section;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ReportView;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** The sample size, in words that can go into a protocol. */
public final class DesignReport {
  @WordsIn("design/design.ftl")
  interface Words {
    record Titles(String size, String assumptions, String power, String methods) {}

    /** The trial is to show a ratio below the margin, or else above it. */
    record Margin(double ratio, boolean below) {}

    /** What a scenario asks for. The shares are percentages with their sign. */
    record Aim(
        String label,
        Hazard hazard,
        double ratio,
        Optional<Margin> margin,
        double alpha,
        String power,
        String allocation,
        Optional<Double> correlation) {}

    /** The shares of the events are percentages with their sign; the factor is what they cost. */
    record Looks(List<String> shares, Interim.Spending spending, String factor, String table) {}

    record Needs(
        Estimate events,
        Estimate subjects,
        String chance,
        boolean dropout,
        Optional<Looks> looks) {}

    Titles titles();

    Text size(Aim aim, Needs needs);

    Text power(Aim aim, Needs needs, Estimate subjects, String power);

    /** The incidence is "unclear" if the assumptions contradict the stated ratio. */
    Text opposite(Aim aim, String stated, String implied, Direction incidence, String table);

    Text beyondMargin(Aim aim, String implied, String table);

    Text otherRatio(Aim aim, String implied, boolean contradicted, String table);

    Text otherPower(Aim aim, String simulated, String formula, Direction gap, String table);

    Text eventsMethods(boolean anyLooks);

    Text marginMethods(boolean anyCauseSpecific);

    Text looksMethods();

    Text causeSpecificMethods(boolean anyDropout);

    Text fineGrayMethods();

    Text simulationMethods(
        String seed, boolean anyMargin, boolean anyLooks, boolean anyFineGrayLooks);
  }

  /**
   * A simulated power is worth a caution if it is further than this from the formula's, and than
   * chance explains.
   */
  private static final double NOTABLE = 0.02;

  /** Logarithms of ratios that differ by less than this are equal. */
  private static final double ROUNDING = 1e-9;

  private final Results results;
  private final TrialDesign design;

  private final Words words;

  private DesignReport(ReportView report) {
    results = report.design();
    design = requireNonNull(report.plan().design());
    words = report.words(Words.class);
  }

  /** None if the plan has no design. */
  public static List<Section.Part> of(ReportView report) {
    TrialDesign design = report.plan().design();
    if (design == null) {
      return List.of();
    }
    DesignReport prose = new DesignReport(report);
    Words.Titles titles = prose.words.titles();
    DesignTables tables = new DesignTables(report);
    DesignTables.Words tableWords = report.words(DesignTables.Words.class);
    DesignFigures figures =
        new DesignFigures(
            report.design(), design, report.words(DesignFigures.Words.class), tableWords.noData());
    List<Block> size = new ArrayList<>(design.scenarios().stream().map(prose::statement).toList());
    size.add(report.cautions(cautions(report)));
    size.add(tables.sizes());
    tables.correction().ifPresent(size::add);
    if (design.any(Scenario::hasLooks)) {
      size.add(
          new LooksTable(
                  report.design(),
                  design,
                  report.words(LooksTable.Words.class),
                  tableWords.noData())
              .table());
    }
    Block assumptions = new AssumptionsTable(report.design(), design, tableWords).table();
    return List.of(
        new Section.Part(titles.size(), false, size),
        new Section.Part(titles.assumptions(), false, List.of(assumptions, figures.incidence())),
        new Section.Part(titles.power(), false, List.of(tables.power(), figures.power())),
        new Section.Part(titles.methods(), false, prose.methods(report.plan().methods().seed())));
  }

  public static List<Text> cautions(ReportView report) {
    TrialDesign design = requireNonNull(report.plan().design());
    return design.scenarios().stream()
        .map(new DesignReport(report)::cautions)
        .flatMap(List::stream)
        .toList();
  }

  private String shown(Key key, String statistic, DoubleFunction<String> format) {
    return Display.of(results.number(key, statistic), format);
  }

  private static Words.Aim aim(Scenario scenario) {
    return new Words.Aim(
        scenario.label(),
        Sizing.own(scenario),
        scenario.ratio(),
        Optional.of(new Words.Margin(scenario.margin(), scenario.ratio() < scenario.margin()))
            .filter(unused -> scenario.hasMargin()),
        scenario.alpha(),
        Display.level(scenario.power()),
        Display.level(scenario.allocation()),
        Optional.of(scenario.correlation()).filter(correlation -> correlation != 0));
  }

  private Block statement(Scenario scenario) {
    Key key = Sizing.key(scenario);
    Words.Needs needs =
        new Words.Needs(
            results.number(key, "events"),
            results.number(key, "subjects"),
            shown(key, "event-probability", Display::percent),
            scenario.dropout() > 0,
            Optional.of(scenario).filter(Scenario::hasLooks).map(this::looks));
    return new Block.Paragraph(
        scenario.subjects().isPresent()
            ? words.power(
                aim(scenario),
                needs,
                results.number(key, "size"),
                shown(key, "power", Display::chance))
            : words.size(aim(scenario), needs));
  }

  private Words.Looks looks(Scenario scenario) {
    return new Words.Looks(
        scenario.looks().fractions().stream().map(Display::level).toList(),
        scenario.looks().spending(),
        shown(Sizing.key(scenario), "sequential-inflation", factor -> Display.fixed(factor, 3)),
        LooksTable.ID);
  }

  /**
   * The caution, if any, that the subdistribution ratio would not show what the stated one does.
   */
  private Optional<Text> againstImplied(Scenario scenario) {
    Key key = Sizing.key(scenario);
    double implied = results.number(key, "implied-ratio").orNaN();
    String said = shown(key, "implied-ratio", Display::ratio);
    if (scenario.hasMargin() && Sizing.ruledOut(scenario).distance(implied) < ROUNDING) {
      return Optional.of(words.beyondMargin(aim(scenario), said, DesignTables.SIZES));
    }
    double stated = Math.signum(StrictMath.log(scenario.ratio()));
    if (StrictMath.log(implied) * stated >= -ROUNDING) {
      return Optional.empty();
    }
    Direction incidence = implied < 1 ? Direction.LOWER : Direction.HIGHER;
    boolean unclear = StrictMath.log(results.number(key, "hazard-ratio").orNaN()) * stated <= 0;
    return Optional.of(
        words.opposite(
            aim(scenario),
            shown(key, "ratio", Display::ratio),
            said,
            unclear ? Direction.UNCLEAR : incidence,
            DesignTables.SIZES));
  }

  private List<Text> cautions(Scenario scenario) {
    Key key = Sizing.key(scenario);
    List<Text> cautions = new ArrayList<>();
    if (scenario.model() == Scenario.Model.CAUSE_SPECIFIC) {
      double ofHazards = results.number(key, "hazard-ratio").orNaN();
      boolean contradicted =
          (ofHazards - scenario.margin()) * (scenario.ratio() - scenario.margin()) <= 0;
      againstImplied(scenario).ifPresent(cautions::add);
      if (!Display.ratio(ofHazards).equals(Display.ratio(scenario.ratio()))) {
        cautions.add(
            words.otherRatio(
                aim(scenario),
                shown(key, "hazard-ratio", Display::ratio),
                contradicted,
                AssumptionsTable.ID));
      }
      if (contradicted) {
        return cautions;
      }
    }
    double gap =
        results.number(key, "simulated-power").orNaN() - results.number(key, "power").orNaN();
    if (Math.abs(gap) > Math.max(NOTABLE, 3 * results.number(key, "mc-error").orNaN())) {
      cautions.add(
          words.otherPower(
              aim(scenario),
              shown(key, "simulated-power", Display::percent),
              shown(key, "power", Display::chance),
              gap < 0 ? Direction.LOWER : Direction.HIGHER,
              DesignTables.POWER));
    }
    return cautions;
  }

  private boolean any(Scenario.Model model) {
    return design.any(scenario -> scenario.model() == model);
  }

  private List<Block> methods(long seed) {
    List<Text> paragraphs = new ArrayList<>();
    boolean anyMargin = design.any(Scenario::hasMargin);
    boolean anyLooks = design.any(Scenario::hasLooks);
    paragraphs.add(words.eventsMethods(anyLooks));
    if (anyMargin) {
      paragraphs.add(
          words.marginMethods(
              design.any(s -> s.hasMargin() && s.model() == Scenario.Model.CAUSE_SPECIFIC)));
    }
    if (anyLooks) {
      paragraphs.add(words.looksMethods());
    }
    if (any(Scenario.Model.CAUSE_SPECIFIC)) {
      paragraphs.add(words.causeSpecificMethods(design.any(s -> s.dropout() > 0)));
    }
    if (any(Scenario.Model.FINE_GRAY)) {
      paragraphs.add(words.fineGrayMethods());
    }
    paragraphs.add(
        words.simulationMethods(
            String.valueOf(seed),
            anyMargin,
            anyLooks,
            design.any(s -> s.hasLooks() && s.model() == Scenario.Model.FINE_GRAY)));
    return paragraphs.stream().<Block>map(Block.Paragraph::new).toList();
  }
}
