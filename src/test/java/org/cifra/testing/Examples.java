package org.cifra.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.Format;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Png;

/** Reports that several tests read. Each is made once. */
public final class Examples {
  /** A label that a careless program would take for markup or code. */
  public static final String AWKWARD = "<b>R&D</b> ${1+1} µg ≥ 5";

  private static final Map<String, Output> MADE = new HashMap<>();

  private Examples() {}

  /** The example plan of this name, as HTML and PDF. */
  public static synchronized Output named(String name) {
    return MADE.computeIfAbsent(
        name,
        unused ->
            Output.of(
                Path.of("analysis-plans", name + ".yaml"), folder(name), Format.HTML, Format.PDF));
  }

  /** One package of the interim example: "open" or "closed". */
  public static Output interim(String audience) {
    return named("interim").in(audience);
  }

  /** Four causes, five arms, long and awkward labels, an empty level and an arm without events. */
  public static synchronized Output crowded() {
    return MADE.computeIfAbsent(
        "crowded",
        name -> new Study(folder(name)).run(crowdedPlan(), crowdedData(), Format.HTML, Format.PDF));
  }

  /** In every format, on A4, with a logo, and with so many arms that some tables are wide. */
  public static synchronized Output inHouseStyle() {
    return MADE.computeIfAbsent(
        "house",
        name -> {
          Study study = new Study(folder(name));
          study.write("logo.png", Png.of(Drawing.banner("Sponsor")));
          String arms =
              IntStream.range(0, 14)
                  .mapToObj(i -> "Cohort" + i)
                  .collect(Collectors.joining(", ", "[A, B, ", "]"));
          return study.run(
              Study.PLAN
                      .replace("[A, B]", arms)
                      .replace("demo", "demo, date: 2025-03-01, title: '{\\b R&D} µg ≥ 5'")
                  + Study.BRIEF
                  + "style: {paper: a4, logo: logo.png, header: Sponsor & Co"
                  + " and so on".repeat(12)
                  + ", footer: Confidential, table-prefix: 14.2, detail: full}",
              Study.DATA,
              Format.values());
        });
  }

  private static String crowdedPlan() {
    return """
    format: 1
    study: {id: "AWKWARD", title: "AWKWARD"}
    data: {file: data.csv}
    treatment:
      column: arm
      arms:
        0: Matching placebo plus best supportive care
        1: Examplimab 10 mg every four weeks plus best supportive care
        2: Examplimab 30 mg every four weeks plus best supportive care
        3: Examplimab 100 mg every two weeks with a loading dose
        4: "AWKWARD"
    covariates:
      age: {label: Age at randomisation in completed years, per: 10}
      region: {label: Region of the enrolling site, levels: {0: Western Europe, 1: 日本, 2: Antarctica}}
    endpoints:
      - id: first
        label: Time to first treatment failure as adjudicated by the independent committee
        time: {column: t, unit: months}
        status: s
        censored: 0
        causes:
          progression: {label: Radiographic or clinical disease progression, codes: 1}
          toxicity: {label: Permanent discontinuation for treatment-related toxicity, codes: 2}
          death: {label: Death without documented progression, codes: 3}
          cancer: {label: Second primary malignancy (excluding non-melanoma skin cancer), codes: 4}
        timepoints: [12, 24, 100]
        adjust: [age, region]
        subgroups: [region]
        dependence: {imputations: 4}
        time-varying: {age: {form: spline}}
        profiles: {old: {label: "AWKWARD", values: {age: 75}}}
    """
        .replace("AWKWARD", AWKWARD);
  }

  private static String crowdedData() {
    Random random = new Random(1);
    StringBuilder data = new StringBuilder("t,s,arm,age,region\n");
    for (int i = 0; i < 400; i++) {
      int arm = i % 5;
      int status = i >= 395 ? 0 : random.nextInt(arm == 3 ? 4 : 5);
      int months = i >= 395 ? 70 : 1 + random.nextInt(60);
      data.append(
          months
              + ","
              + status
              + ","
              + arm
              + ","
              + (40 + random.nextInt(40))
              + ","
              + random.nextInt(2)
              + "\n");
    }
    return data.toString();
  }

  private static Path folder(String name) {
    try {
      return Files.createDirectories(Path.of("target", "test-reports", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
