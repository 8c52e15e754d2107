package org.cifra.job;

import static org.cifra.input.Fault.quote;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cifra.catalogue.Catalogue;
import org.cifra.data.Trial;
import org.cifra.data.load.TrialLoader;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.input.Resources;
import org.cifra.input.Warning;
import org.cifra.plan.HouseStyle;
import org.cifra.report.template.TemplateSet;
import org.cifra.report.template.Templates;
import org.cifra.report.words.Wording;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a run's files: checked, and ready to be analysed.
 *
 * @param templateFolder the user's, if there is one
 * @param date the report's; it never comes from the clock
 * @param detail null unless it is given in place of the plan's
 */
public record Job(
    Trial trial,
    TemplateSet templates,
    Wording wording,
    @Nullable Path templateFolder,
    @Nullable LocalDate date,
    HouseStyle.@Nullable Detail detail) {
  public static final String VERSION = Resources.text("version.txt").strip();

  private static final String EPOCH = "SOURCE_DATE_EPOCH";

  /** With the date of the plan, or else that of the environment. */
  public static Job load(Path plan, boolean shells, @Nullable Path templateFolder) {
    return load(plan, shells, templateFolder, Job::environmentDate);
  }

  public static Job load(
      Path plan,
      boolean shells,
      @Nullable Path templateFolder,
      Supplier<Optional<LocalDate>> otherDate) {
    TemplateSet templates =
        templateFolder == null
            ? TemplateSet.builtIn()
            : Templates.checked(TemplateSet.overriddenBy(templateFolder));
    Trial trial =
        shells
            ? TrialLoader.forShells(plan, Catalogue.names())
            : TrialLoader.load(plan, Catalogue.names());
    return new Job(
        trial,
        templates,
        new Wording(templates),
        templateFolder,
        Optional.ofNullable(trial.plan().study().date()).or(otherDate).orElse(null),
        null);
  }

  public Job withDetail(HouseStyle.@Nullable Detail given) {
    return new Job(trial, templates, wording, templateFolder, date, given);
  }

  boolean printsAll() {
    return Objects.requireNonNullElse(detail, trial.plan().style().detail())
        == HouseStyle.Detail.FULL;
  }

  public static Optional<LocalDate> environmentDate() {
    String seconds = Objects.requireNonNullElse(System.getenv(EPOCH), "").strip();
    if (!seconds.matches("\\d{0,11}")) {
      throw new Refusal(
          Place.of(EPOCH),
          quote(seconds)
              + " is not a count of seconds since 1970. Set it as \"date +%s\" does, or unset it.");
    }
    return seconds.isEmpty()
        ? Optional.empty()
        : Optional.of(
            LocalDate.ofInstant(Instant.ofEpochSecond(Long.parseLong(seconds)), ZoneOffset.UTC));
  }

  public List<Warning> warnings() {
    return Stream.of(trial.warnings(), templates.warnings(), wording.warnings())
        .flatMap(List::stream)
        .toList();
  }

  public Run run(Consumer<String> step, DoubleConsumer share) {
    return new Run(this, Catalogue.audiences().run(trial, step, share));
  }

  public Run run() {
    return run(step -> {}, share -> {});
  }
}
