package org.cifra.plan.read;

import static java.util.Objects.requireNonNull;
import static org.cifra.input.Fault.quote;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cifra.input.Faults;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.AnalysisNames;
import org.cifra.plan.Methods;
import org.cifra.plan.Plan;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.hypotheses.Testing;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.interim.Mask;
import org.cifra.plan.source.InputFile;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.PastedText;
import org.cifra.plan.yaml.Value;
import org.cifra.plan.yaml.YamlFile;
import org.jspecify.annotations.Nullable;

/** Reads a plan and checks it as a whole. */
public final class PlanReader {
  /** The newest plan format that this release reads. */
  private static final int FORMAT = 1;

  private final YamlFile yaml;

  private final boolean shells;

  private final AnalysisNames analyses;

  private PlanReader(YamlFile yaml, AnalysisNames analyses, boolean shells) {
    this.analyses = analyses;
    this.shells = shells;
    this.yaml = yaml;
  }

  /** Reads the file, or throws a {@link Refusal} if it is not YAML. */
  public static PlanReader open(Path path, AnalysisNames analyses) {
    return new PlanReader(YamlFile.read(path), analyses, false);
  }

  /** The same for shells, which need no data. */
  public static PlanReader forShells(Path path, AnalysisNames analyses) {
    return new PlanReader(YamlFile.read(path), analyses, true);
  }

  /** The plan without its data's labels, or a {@link Refusal} with every fault. */
  public Plan plan() {
    return plan(ColumnFacts.NO_DATA);
  }

  /** The same plan, with the labels and the levels that it leaves to its data. */
  public Plan labelled(Plan plan, ColumnFacts inFile) {
    return plan.variables().stream()
            .allMatch(
                variable ->
                    inFile.label(variable.column()).isEmpty()
                        && !VariableReader.awaitsLevels(variable))
        ? plan
        : plan(inFile);
  }

  private Plan plan(ColumnFacts inFile) {
    Faults faults = new Faults();
    try {
      Plan plan = read(inFile, null, null, faults);
      InterimReader.checkBlind(plan, faults);
      faults.refuseIfAny();
      return plan;
    } catch (Refusal refusal) {
      throw new Refusal(
          Stream.concat(
                  PastedText.misplacedSpaces(yaml.text(), yaml.file().path().toString()).stream(),
                  refusal.faults().stream())
              .toList());
    }
  }

  /**
   * The plan with letters for its arms, if it asks for that. It has no design and no hypotheses,
   * which would tell the arms apart.
   */
  public Optional<Plan> masked(Plan plan, ColumnFacts inFile) {
    // Labels may now read alike, which is no fault.
    return Optional.ofNullable(plan.interim())
        .filter(Interim::mask)
        .map(unused -> new Mask(requireNonNull(plan.treatment()).levels(), plan.methods().seed()))
        .map(
            mask -> read(inFile, mask, requireNonNull(plan.interim()).withoutArms(), new Faults()));
  }

  /** Under a mask, the look is that of the real plan without its arms. */
  private Plan read(
      ColumnFacts inFile, @Nullable Mask mask, @Nullable Interim maskedLook, Faults faults) {
    Path path = yaml.file().path();
    Keys keys = topKeys(mask, faults);
    VariableReader variables = new VariableReader(inFile);
    Variable.Categorical treatment = variables.treatment(keys.optional("treatment"), mask);
    List<Variable> covariates = variables.covariates(keys.optional("covariates"), treatment);
    boolean designAlone =
        keys.optional("design").given()
            && Stream.of("data", "interim", "safety").map(keys::optional).noneMatch(Value::given);
    Value source =
        designAlone || shells ? keys.optional("data") : keys.required("data", "{file: trial.csv}");
    Keys data = dataKeys(source);
    Value subject = data.optional("subject");
    Keys look = InterimReader.keys(keys.optional("interim"));
    EndpointReader reader =
        new EndpointReader(
            keys,
            look,
            path,
            subject.given() || subject.atFault() || !source.given(),
            treatment,
            covariates);
    List<Endpoint> endpoints = reader.read(endpoints(keys, designAlone));
    reader.stopIfAnyIsLeftOut(faults);
    Safety safety =
        keys.optional("safety").given()
            ? SafetyReader.read(keys.optional("safety"), reader, treatment != null)
            : null;
    List<Endpoint> followed =
        Stream.concat(endpoints.stream(), Stream.ofNullable(safety).map(Safety::followUp)).toList();
    Function<String, Value> unlessMasked =
        key -> mask == null ? keys.optional(key) : source.absent(key);
    Testing testing =
        new HypothesisReader(treatment, endpoints)
            .read(unlessMasked.apply("hypotheses"), unlessMasked.apply("testing"));
    Interim monitoring =
        SourceReader.ifGiven(
            unlessMasked.apply("interim"),
            given ->
                InterimReader.read(
                    given,
                    look,
                    treatment,
                    followed,
                    new MonitoredReader(look, endpoints, testing).read()));
    return new Plan(
        yaml.file(),
        mask == null
            ? yaml.text()
            : MaskedText.of(mask, requireNonNull(treatment), followed).of(yaml.root()),
        study(keys.optional("study"), path),
        SourceReader.ifGiven(
            source, given -> SourceReader.source(data, data.required("file", "trial.csv"), path)),
        SourceReader.ifGiven(subject, Value::name),
        treatment,
        covariates.stream().filter(covariate -> !(covariate instanceof Variable.Onset)).toList(),
        endpoints,
        safety,
        testing,
        methods(keys.optional("methods")),
        skipped(keys.optional("skip")),
        SourceReader.ifGiven(
            unlessMasked.apply("design"), design -> DesignReader.read(design, endpoints)),
        mask == null ? monitoring : maskedLook,
        StyleReader.read(keys.optional("style"), path),
        mask,
        shells);
  }

  /** A design needs none, and nor do adverse events; but a look monitors one. */
  private static Value endpoints(Keys keys, boolean designAlone) {
    return designAlone || (keys.optional("safety").given() && !keys.optional("interim").given())
        ? keys.optional("endpoints")
        : keys.required("endpoints", "[{id: first, time: ..., status: ..., causes: ...}]");
  }

  private Keys topKeys(@Nullable Mask mask, Faults faults) {
    Value root =
        new Value(
            "the plan",
            yaml.root(),
            new Place(yaml.file().path().toString(), 1),
            faults,
            mask == null ? UnaryOperator.identity() : mask::hide);
    if (!root.isMapping()) {
      throw new Refusal(
          root.place(),
          "this is not a plan. Give a YAML file with \"format\", \"data\" and \"endpoints\".");
    }
    Keys keys =
        new Keys(
            root,
            "the plan",
            "format",
            "study",
            "data",
            "treatment",
            "covariates",
            "populations",
            "endpoints",
            "safety",
            "hypotheses",
            "testing",
            "methods",
            "skip",
            "design",
            "interim",
            "style");
    checkFormat(keys.required("format", "1"));
    return keys;
  }

  /** A later format stops the reading: its keys would only be reported as unknown. */
  private static void checkFormat(Value format) {
    if (format.number(FORMAT, n -> n >= 1 && n == Math.rint(n), "1") > FORMAT) {
      throw new Refusal(
          format.place(),
          "the plan has format "
              + format.text()
              + ", and this release reads format "
              + FORMAT
              + ". Use a later release of Cifra.");
    }
  }

  private static Plan.Study study(Value value, Path file) {
    Keys keys =
        new Keys(
            value, "\"study\"", "id", "title", "sponsor", "plan-version", "date", "commentary");
    return new Plan.Study(
        keys.optional("id").label(InputFile.stem(file)),
        keys.optional("title").label(""),
        keys.optional("sponsor").label(""),
        keys.optional("plan-version").label(""),
        keys.optional("date").date(),
        keys.optional("commentary").paragraphs());
  }

  private static Methods methods(Value value) {
    Keys keys =
        new Keys(
            value,
            "\"methods\"",
            "ties",
            "confidence",
            "cif-variance",
            "censoring-weights",
            "seed");
    return new Methods(
        keys.optional("ties").choice(Methods.Ties.values(), Methods.Ties.EFRON),
        keys.optional("confidence")
            .number(0.95, c -> c >= 0.5 && c < 1, "a level from 0.5 to below 1, such as 0.95"),
        keys.optional("cif-variance")
            .choice(Methods.CifVariance.values(), Methods.CifVariance.AALEN),
        keys.optional("censoring-weights")
            .choice(Methods.CensoringWeights.values(), Methods.CensoringWeights.POOLED),
        (long)
            keys.optional("seed")
                .number(
                    1,
                    s -> s == Math.rint(s) && Math.abs(s) < 1e15,
                    "a whole number of up to 15 digits"));
  }

  private List<AnalysisName> skipped(Value value) {
    Set<AnalysisName> skipped = new HashSet<>();
    for (Value item : value.items()) {
      if (analyses.required().contains(new AnalysisName(item.text()))) {
        item.fault(
            quote(item.text())
                + " cannot be skipped: every report shows the counts, the cumulative incidence and"
                + " both models of every cause. Remove it from \"skip\".");
      }
      item.oneOf(analyses.skippable(), AnalysisName::keyword, "analysis").ifPresent(skipped::add);
    }
    return analyses.skippable().stream().filter(skipped::contains).toList();
  }

  private static Keys dataKeys(Value source) {
    return new Keys(
        source,
        "\"data\"",
        Stream.concat(Stream.of("file", "subject"), SourceReader.OPTIONS.stream()).toList());
  }
}
