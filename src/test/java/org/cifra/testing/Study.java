package org.cifra.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cifra.Cifra;
import org.cifra.Format;
import org.cifra.InvalidInputException;
import org.cifra.catalogue.Catalogue;
import org.cifra.data.load.TrialLoader;

/** A plan and its data in a folder of their own, run as a user's program would. */
public record Study(Path folder) {
  /** A small plan for {@link #DATA}; tests change it by replacing a piece of its text. */
  public static final String PLAN =
      """
      format: 1
      study: {id: demo}
      data: {file: data.csv, subject: id}
      treatment: {column: arm, arms: [A, B]}
      covariates: {age: {}}
      endpoints:
        - id: first
          time: {column: months, unit: months}
          status: outcome
          censored: alive
          causes: {relapse: {codes: relapse}, death: {codes: death}}
          timepoints: [5]
          adjust: [age]
          dependence: {imputations: 3}
      """;

  /** Added to a plan, it leaves a short report. */
  public static final String BRIEF =
      "skip: [ph-cause-specific, ph-fine-gray, sensitivity, one-minus-km, conditional-probability,"
          + " pepe-mori, cif-contrast, rmtl, lunn-mcneil, predicted-cif, risk-sets, tipping,"
          + " peterson, copula, cumulative-residuals, dfbeta]\n";

  public static final String DATA =
      """
      id,months,outcome,arm,age
      P01,1,relapse,A,63
      P02,2,death,B,61
      P03,2,relapse,A,64
      P04,3,alive,A,61
      P05,4,relapse,B,65
      P06,5,death,A,69
      P07,5,alive,B,62
      P08,6,relapse,B,66
      P09,7,relapse,A,65
      P10,8,alive,B,63
      P11,9,death,A,65
      P12,10,relapse,B,68
      """;

  public Path write(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path write(String name, String content) {
    return write(name, content.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes both files, and gives the plan's path. */
  public Path prepare(String plan, String data) {
    write("data.csv", data);
    return write("plan.yaml", plan);
  }

  public Output run(String plan, String data, Format... formats) {
    return Output.of(prepare(plan, data), folder.resolve("out"), formats);
  }

  public List<String> faults(String plan, String data) {
    return faults(prepare(plan, data));
  }

  /** The faults for which the plan is refused, without this folder's path. */
  public List<String> faults(Path plan) {
    try {
      Cifra.load(plan);
    } catch (InvalidInputException e) {
      return e.faults().stream().map(fault -> fault.replace(folder + File.separator, "")).toList();
    }
    throw new AssertionError("the plan and its data were accepted");
  }

  /** The warnings that the plan and its data raise, without this folder's path. */
  public List<String> warnings(String plan, String data) {
    return TrialLoader.load(prepare(plan, data), Catalogue.names()).warnings().stream()
        .map(warning -> warning.toString().replace(folder + File.separator, ""))
        .toList();
  }
}
