package org.cifra.init;

import java.util.Optional;

/** Guesses the section on adverse events, from the subjects' file and ADAE. */
record AdverseEventLines(Draft draft, DataSet subjects, DataSet adae) {
  /** A population is written only if the plan has declared one. */
  void write(String file, Optional<String> population) {
    draft.line("safety:");
    draft.line("  file: " + file);
    adae.find(AdverseEventLines::isFlag, "TRTEMFL")
        .ifPresent(
            flag -> draft.guess("  where: {" + name(flag) + ": Y}", "treatment-emergent events"));
    population.ifPresent(name -> draft.guess("  population: " + name, "those who were treated"));
    subjects
        .find("TRT01A", "ACTARM")
        .filter(column -> !draft.uses(column))
        .ifPresent(
            column -> draft.guess("  treatment-column: " + name(column), "the treatment received"));
    Optional<Profile> last = subjects.find("LSTALVDT", "EOSDT", "RFENDT", "TRTEDT");
    draft.guess(
        "  time: {from: "
            + draft.use(subjects.find("TRTSDT", "RANDDT", "RFSTDTC?"))
            + ", to: "
            + draft.use(last)
            + ", report: months}",
        "the first dose, and the end of follow-up for adverse events");
    draft.guess(
        "  onset: " + draft.use(adae.find("ASTDT", "AESTDTC?")), "the date on which each began");
    adae.find("AEBODSYS", "AESOC").ifPresent(column -> draft.line("  system: " + name(column)));
    draft.line("  term: " + draft.use(adae.find("AEDECOD", "AETERM")));
    draft.guess("  competing:", "what ends the chance of an adverse event");
    draft.line(
        "    death: {label: Death, at: "
            + draft.use(last)
            + ", when: {"
            + draft.use(subjects.find("DTHFL"))
            + ": Y}}");
    adae.find(AdverseEventLines::isFlag, "AESER")
        .ifPresent(
            flag ->
                draft.line("  sets: {serious: {label: Serious, where: {" + name(flag) + ": Y}}}"));
  }

  private static boolean isFlag(Profile column) {
    return column.values().contains("Y");
  }

  private String name(Profile column) {
    return draft.use(Optional.of(column));
  }
}
