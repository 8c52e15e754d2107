package org.cifra.init;

import static java.util.Objects.requireNonNull;
import static org.cifra.input.Fault.quote;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cifra.data.table.Vocabulary;
import org.cifra.input.Place;
import org.cifra.input.Plural;
import org.cifra.input.Refusal;
import org.cifra.plan.source.InputFile;
import org.cifra.plan.text.YamlText;
import org.jspecify.annotations.Nullable;

/** Guesses a plan from a file's columns and values. Each guess is marked with a comment. */
public final class StartingPlan {
  private static final String[] SUBJECTS = {
    "USUBJID",
    "id|subjid|subject|patient|participant|(p|pt|pat|patient|subj|subject|participant|person)["
        + " _.]?(id|no|nr|num|number)",
    "(subj|pat|part|rec).*(id|no|num).*"
  };
  private static final String[] TREATMENTS = {
    "TRT01P", "TRTP", "ARM", "TRT01A|TRTA", "treatment|trt|rx|tx|group", ".*(treat|trt|arm$).*"
  };
  private static final String UNTREATED = "(not|un|non).?treated";
  private static final String CONTROL =
      "(?i).*(plac[eé]bo|control|standard|usual|sham|obs).*|pbo|soc|p|c|ctl|ctrl|" + UNTREATED;

  /** Columns that describe the treatment or what came after it, and so are not baseline. */
  private static final String NOT_BASELINE =
      "(TRT|DC|EOS|EOT|DTH|SRC|PARAM|ACTARM|ARM|VIS|AVAL|SITE).*|.*FL|.*ID|AGEU|CNSR|EVNTDESC|AVGDD|.*(dose|death|died|days|time|stat|event|cens).*";

  /** A plan's text, and what its author must be told of it. */
  public record Drafted(String text, List<String> notes) {}

  private final DataSet data;
  private final @Nullable DataSet adtte;
  private final @Nullable DataSet adae;
  private final Path folder;
  private final @Nullable String sheet;
  private final Draft draft = new Draft();

  private StartingPlan(
      DataSet data,
      @Nullable DataSet adtte,
      @Nullable DataSet adae,
      Path plan,
      @Nullable String sheet) {
    this.adae = adae;
    this.data = data;
    this.adtte = adtte;
    this.folder = requireNonNull(plan.toAbsolutePath().normalize().getParent());
    this.sheet = sheet;
  }

  /**
   * A plan that is to be saved at the given path.
   *
   * @param files one file, or ADSL with ADTTE or ADAE; given one of those, the others are sought
   *     beside it
   */
  public static Drafted of(List<Path> files, @Nullable String sheet, Path plan) {
    List<DataSet> all =
        withPartners(files).stream().map(file -> DataSet.read(file, sheet)).toList();
    DataSet adae = all.stream().filter(DataSet::isAdae).findFirst().orElse(null);
    List<DataSet> sets =
        all.stream()
            .filter(set -> !set.isAdae())
            .sorted(Comparator.comparing(DataSet::isAdtte))
            .toList();
    if (sets.isEmpty()) {
      throw new Refusal(
          Place.of(files.get(0).toString()),
          "this has a row for each adverse event, so it cannot tell who had none. Give the"
              + " subjects' file, ADSL, as well.");
    }
    DataSet last = sets.get(sets.size() - 1);
    if (sets.size() > 2 || (sets.size() > 1 && (sets.get(0).isAdtte() || !last.isAdtte()))) {
      throw new Refusal(
          Place.of(last.path().toString()),
          "of two files, one must be ADSL and the other ADTTE, with USUBJID, PARAMCD, AVAL and"
              + " CNSR. Give one file, or such a pair.");
    }
    return new StartingPlan(sets.get(0), last.isAdtte() ? last : null, adae, plan, sheet).write();
  }

  private static List<Path> withPartners(List<Path> files) {
    Path first = files.get(0);
    if (files.size() > 1) {
      return files;
    }
    if (Files.isDirectory(first)) {
      return withPartners(
          List.of(
              beside(first, "(?i)adsl\\..*")
                  .orElseThrow(
                      () ->
                          new Refusal(
                              Place.of(first.toString()),
                              "this is a folder with no ADSL in it. Give a data file."))));
    }
    Matcher name =
        Pattern.compile("(?i)(.*)(adsl|adtte|adae)(.*)")
            .matcher(String.valueOf(first.getFileName()));
    if (!name.matches()) {
      return files;
    }
    Path folder = requireNonNull(first.toAbsolutePath().getParent());
    return Stream.concat(
            files.stream(),
            Stream.of("adsl", "adtte", "adae")
                .filter(kind -> !kind.equalsIgnoreCase(name.group(2)))
                .flatMap(
                    kind ->
                        beside(folder, "(?i)" + Pattern.quote(name.group(1) + kind + name.group(3)))
                            .stream()))
        .toList();
  }

  private static Optional<Path> beside(Path folder, String pattern) {
    return Stream.ofNullable(folder.toFile().list())
        .flatMap(Arrays::stream)
        .filter(name -> name.matches(pattern))
        .sorted()
        .findFirst()
        .map(folder::resolve);
  }

  private Drafted write() {
    draft.line(
        "# A starting plan. Check each line marked GUESS and remove the mark. Then try: cifra"
            + " validate THIS-FILE");
    draft.line("format: 1");
    draft.line("study:");
    draft.guess(
        "  id: "
            + YamlText.scalar(
                data.find(column -> column.values().size() == 1, "STUDYID|study")
                    .map(column -> column.values().get(0))
                    .orElse(studyName())),
        "the study's short name");
    draft.line("  # title: ");
    source();
    List<String> common = new ArrayList<>();
    if (adtte != null && !adtte.equals(data)) {
      common.add("    file: " + relative(adtte));
    }
    Optional<String> population = population(treatment());
    population.ifPresent(name -> common.add("    population: " + name));
    Optional<String> treated = adae == null ? Optional.empty() : treated(population);
    // ADSL by itself holds no endpoint that could be guessed.
    if (adtte != null || adae == null) {
      endpoints(common);
    }
    if (adae != null) {
      new AdverseEventLines(draft, data, adae).write(relative(adae), treated);
    }
    covariates();
    return new Drafted(draft.toString(), draft.notes());
  }

  /** The population for adverse events, which is added to those that have just been written. */
  private Optional<String> treated(Optional<String> population) {
    Optional<Profile> flag =
        data.find(column -> column.values().contains("Y") && !draft.uses(column), "SAFFL");
    flag.ifPresent(
        found ->
            draft.guess(
                "  SAF: {label: Safety population, where: {" + draft.use(flag) + ": Y}}",
                "those who were treated"));
    return flag.map(found -> "SAF").or(() -> population);
  }

  private void endpoints(List<String> common) {
    draft.line("endpoints:");
    if (adtte != null) {
      new AdamEndpoints(draft, adtte).write(common);
    } else {
      new FlatEndpoint(draft, data).write(common);
    }
  }

  /** The data file's name; for ADaM, whose names are all alike, its folder's. */
  private String studyName() {
    Path named =
        adtte == null && adae == null
            ? data.path()
            : requireNonNull(data.path().toAbsolutePath().normalize().getParent());
    return InputFile.stem(named);
  }

  private void source() {
    draft.line("data:");
    draft.line("  file: " + relative(data));
    if (sheet != null) {
      draft.line("  sheet: " + YamlText.scalar(sheet));
    }
    Optional<Profile> subject =
        data.find(column -> adtte != null || column.values().size() > 0.8 * data.rows(), SUBJECTS)
            .or(() -> data.find(column -> column.values().size() > 1, SUBJECTS[0], SUBJECTS[1]));
    subject.ifPresent(
        column -> draft.guess("  subject: " + draft.use(subject), "identifies each subject"));
    subject.filter(unused -> adtte == null).ifPresent(this::noteRepeats);
  }

  /** The plan is refused until they are gone, since each row would count as a subject. */
  private void noteRepeats(Profile ids) {
    long rows = ids.cells().stream().filter(cell -> !cell.isEmpty()).count();
    if (rows > ids.values().size()) {
      draft.note(
          "Column "
              + quote(ids.name())
              + " has "
              + Plural.of(ids.values().size(), "subject")
              + " in "
              + rows
              + " rows, and an endpoint needs one row for each. Select it with \"where\", or"
              + " correct the data.");
    }
  }

  private Optional<Profile> treatment() {
    Optional<Profile> found =
        data.find(column -> column.fewValues() && arms(column).size() > 1, TREATMENTS);
    if (found.isEmpty()) {
      draft.guess(
          "# treatment: {column: arm, arms: [A, B]}", "no arms were found, so this is one cohort");
    } else {
      draft.line("treatment:");
      draft.guess("  column: " + draft.use(found), "the randomised arm");
      draft.guess(
          "  arms: " + Draft.levels(found.get(), arms(found.get())),
          "the first is the reference, so put the control there");
    }
    return found;
  }

  private static List<String> arms(Profile column) {
    return column.values().stream()
        .filter(arm -> !Vocabulary.meansNoArm(column.meaning(arm)))
        // Among the treatments that were given, this is the lack of one; elsewhere it is a control.
        .filter(
            arm ->
                !(column.named("TRT(01)?A|ACTARM")
                    && column.meaning(arm).matches("(?i)" + UNTREATED)))
        .sorted(Comparator.comparing(arm -> !column.meaning(arm).matches(CONTROL)))
        .toList();
  }

  private Optional<String> population(Optional<Profile> treatment) {
    Optional<Profile> flag =
        data.find(column -> column.values().contains("Y"), "ITTFL", "FASFL", "RANDFL", "SAFFL");
    if (flag.isPresent()) {
      String name = flag.get().name().toUpperCase(Locale.ROOT).replaceFirst("FL$", "");
      draft.line("populations:");
      draft.guess(
          "  " + name + ": {label: " + name + " population, where: {" + draft.use(flag) + ": Y}}",
          "the population to analyse");
      return Optional.of(name);
    }
    Optional<Profile> partly =
        treatment.filter(column -> !new HashSet<>(arms(column)).containsAll(column.cells()));
    partly.ifPresent(
        column -> {
          draft.line("populations:");
          draft.guess(
              "  randomised: {label: Randomised subjects, where: {"
                  + draft.use(partly)
                  + ": "
                  + Draft.list(arms(column))
                  + "}}",
              "some rows have no arm");
        });
    return partly.map(column -> "randomised");
  }

  private void covariates() {
    draft.guess("covariates:", "keep only what was known at baseline");
    for (Profile column : data.columns()) {
      boolean numberedCopy =
          column.named(".+N")
              && data.find(Pattern.quote(column.name().substring(0, column.name().length() - 1)))
                  .isPresent();
      if (draft.uses(column)
          || column.named(NOT_BASELINE)
          || numberedCopy
          || column.name().contains("=")) {
        continue;
      }
      if (column.categorical()) {
        draft.line(
            "  "
                + YamlText.scalar(column.name())
                + ": {levels: "
                + Draft.levels(column, column.values())
                + "}");
      } else if (column.continuous()) {
        draft.line(
            "  " + YamlText.scalar(column.name()) + (column.named("age") ? ": {per: 10}" : ": {}"));
      }
    }
  }

  private String relative(DataSet file) {
    Path target = file.path().toAbsolutePath().normalize();
    Path path =
        Objects.equals(target.getRoot(), folder.getRoot()) ? folder.relativize(target) : target;
    return YamlText.scalar(path.toString().replace(File.separatorChar, '/'));
  }
}
