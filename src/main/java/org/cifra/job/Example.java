package org.cifra.job;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.cifra.input.Resources;
import org.cifra.plan.text.Keyword;

/** The example plans that are packed with the program, and the data that each needs. */
public enum Example implements Keyword {
  COLON("colon.csv"),
  COLON_ADAM("colon-adam/adsl.xpt colon-adam/adtte.xpt"),
  PBC("pbc.csv"),
  HEAD_AND_NECK("headneck.csv"),
  DATES("simulated-trial.csv"),
  DESIGN(""),
  INTERIM("simulated-trial.csv"),
  ESTIMANDS("anticoagulant.csv"),
  BOARD("anticoagulant.csv anticoagulant-adae.csv"),
  PREGNANCY("pregnancy.csv");

  private final String data;

  Example(String data) {
    this.data = data;
  }

  public String planName() {
    return keyword() + ".yaml";
  }

  /** The plan, and then its data, by their paths. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(planName()),
            Stream.of(data.split(" ")).filter(name -> !name.isEmpty()).map(name -> "data/" + name))
        .forEach(name -> files.put(name, Resources.bytes("examples/" + name)));
    return files;
  }
}
