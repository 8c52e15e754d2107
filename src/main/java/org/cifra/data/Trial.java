package org.cifra.data;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cifra.data.table.Layout;
import org.cifra.data.table.Notation;
import org.cifra.input.Warning;
import org.cifra.plan.HouseStyle;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.source.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its data, checked against each other.
 *
 * @param endpoints in the plan's order
 * @param masked the same with letters for the arms, if the plan asks for that
 * @param warnings what is allowed but looks like a slip
 */
public record Trial(
    Plan plan,
    List<Source> sources,
    List<EndpointData> endpoints,
    @Nullable AdverseEvents safety,
    List<Warning> warnings,
    @Nullable Trial masked) {

  /**
   * A data file, and a phrase for each decision in reading it.
   *
   * @param rows those of subjects
   * @param records with any rows of totals or the like
   */
  public record Source(
      DataSource named,
      InputFile file,
      int rows,
      int records,
      List<String> how,
      Layout layout,
      Notation notation) {
    public String description() {
      return String.join("; ", how) + "; " + rows + (rows == 1 ? " row" : " rows");
    }
  }

  /**
   * An endpoint's subjects, who are those of the rows read that belong to its population, and are
   * event-free and followed past any landmark.
   *
   * @param enteredTooLate those of the population whose late entry is at or after the horizon or
   *     the cut-off
   * @param covariates those of the plan that its files have, as recorded
   * @param calendar null unless its times are dates
   * @param armsInDoubt at an interim look, how many subjects have another arm in the second file
   */
  public record EndpointData(
      Endpoint endpoint,
      int rowsRead,
      int inPopulation,
      int enteredTooLate,
      Cohort cohort,
      List<Variable> covariates,
      Endings endings,
      IntFunction<String> nameOfRecord,
      @Nullable Calendar calendar,
      int armsInDoubt) {}

  /**
   * An endpoint's dates, as counts of days.
   *
   * @param entry of each record
   * @param exit the date of each record's event, or else of its last contact by the cut-off
   * @param due the last date on which the plan follows each record; infinite if it sets none
   * @param asOf the cut-off, or else the latest contact
   * @param latest the latest contact, also if that is after the cut-off
   * @param enteredLater subjects of the population who entered after the cut-off
   */
  public record Calendar(
      double[] entry, double[] exit, double[] due, double asOf, double latest, int enteredLater) {}

  public boolean isData(InputFile file) {
    return sources.stream().anyMatch(source -> source.file().equals(file));
  }

  /** The plan, the data files and the logo. */
  public List<InputFile> inputs() {
    return Stream.of(
            Stream.of(plan.file()),
            sources.stream().map(Source::file),
            Stream.ofNullable(plan.style().logo()).map(HouseStyle.Logo::file))
        .flatMap(files -> files)
        .distinct()
        .toList();
  }

  /**
   * The trial as one cohort. Who got which arm is gone from it, so nothing made of it can depend on
   * that.
   */
  public Trial pooled() {
    return new Trial(
        plan.pooled(),
        sources,
        endpoints.stream().map(this::pooled).toList(),
        safety == null ? null : safety.among(pooled(safety.followed())),
        warnings,
        null);
  }

  private EndpointData pooled(EndpointData data) {
    return new EndpointData(
        data.endpoint,
        data.rowsRead,
        data.inPopulation,
        data.enteredTooLate,
        data.cohort.without(requireNonNull(plan.treatment())),
        data.covariates,
        data.endings,
        data.nameOfRecord,
        data.calendar,
        0);
  }
}
