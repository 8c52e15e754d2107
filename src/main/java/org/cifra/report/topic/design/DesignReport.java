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

    /** What a scenario asks for. The shares are percentages with their sign. */
    record Aim(
        String label,
        Hazard hazard,
        double ratio,
        double alpha,
        String power,
        String allocation,
        Optional<Double> correlation) {}

    record Needs(Estimate events, Estimate subjects, String chance) {}

    Titles titles();

    Text size(Aim aim, Needs needs);

    Text power(Aim aim, Needs needs, Estimate subjects, String power);

    /** The incidence is "unclear" if the assumptions contradict the stated ratio. */
    Text opposite(Aim aim, String stated, String implied, Direction incidence, String table);

    Text otherRatio(Aim aim, String implied, boolean contradicted, String table);

    Text otherPower(Aim aim, String simulated, String formula, Direction gap, String table);

    Text eventsMethods();

    Text causeSpecificMethods();

    Text fineGrayMethods();

    Text simulationMethods(String seed);
  }

  /**
   * A simulated power is worth a caution if it is further than this from the formula's, and than
   * chance explains.
   */
  private static final double NOTABLE = 0.02;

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
    DesignFigures figures =
        new DesignFigures(
            report.design(),
            design,
            report.words(DesignFigures.Words.class),
            report.words(DesignTables.Words.class).noData());
    List<Block> size = new ArrayList<>(design.scenarios().stream().map(prose::statement).toList());
    size.add(report.cautions(cautions(report)));
    size.add(tables.sizes());
    tables.correction().ifPresent(size::add);
    return List.of(
        new Section.Part(titles.size(), false, size),
        new Section.Part(
            titles.assumptions(), false, List.of(tables.assumptions(), figures.incidence())),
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
            shown(key, "event-probability", Display::percent));
    return new Block.Paragraph(
        scenario.subjects().isPresent()
            ? words.power(
                aim(scenario),
                needs,
                results.number(key, "size"),
                shown(key, "power", Display::chance))
            : words.size(aim(scenario), needs));
  }

  private List<Text> cautions(Scenario scenario) {
    Key key = Sizing.key(scenario);
    List<Text> cautions = new ArrayList<>();
    if (scenario.model() == Scenario.Model.CAUSE_SPECIFIC) {
      double ofHazards = StrictMath.log(results.number(key, "hazard-ratio").orNaN());
      double implied = StrictMath.log(results.number(key, "implied-ratio").orNaN());
      boolean contradicted = ofHazards * StrictMath.log(scenario.ratio()) <= 0;
      if (implied * Math.signum(StrictMath.log(scenario.ratio())) < -1e-9) {
        Direction incidence = implied < 0 ? Direction.LOWER : Direction.HIGHER;
        cautions.add(
            words.opposite(
                aim(scenario),
                shown(key, "ratio", Display::ratio),
                shown(key, "implied-ratio", Display::ratio),
                contradicted ? Direction.UNCLEAR : incidence,
                DesignTables.SIZES));
      }
      if (!Display.ratio(StrictMath.exp(ofHazards)).equals(Display.ratio(scenario.ratio()))) {
        cautions.add(
            words.otherRatio(
                aim(scenario),
                shown(key, "hazard-ratio", Display::ratio),
                contradicted,
                DesignTables.ASSUMPTIONS));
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
    return design.scenarios().stream().anyMatch(scenario -> scenario.model() == model);
  }

  private List<Block> methods(long seed) {
    List<Text> paragraphs = new ArrayList<>();
    paragraphs.add(words.eventsMethods());
    if (any(Scenario.Model.CAUSE_SPECIFIC)) {
      paragraphs.add(words.causeSpecificMethods());
    }
    if (any(Scenario.Model.FINE_GRAY)) {
      paragraphs.add(words.fineGrayMethods());
    }
    paragraphs.add(words.simulationMethods(String.valueOf(seed)));
    return paragraphs.stream().<Block>map(Block.Paragraph::new).toList();
  }
}
