package org.cifra.job;

import java.time.LocalDate;
import java.util.List;
import org.cifra.analysis.TrialResults;
import org.cifra.plan.HouseStyle;
import org.jspecify.annotations.Nullable;

/**
 * What made a folder of files, and the checksum of everything that went in and came out.
 *
 * @param detail null unless the command gave one
 * @param inputs the plan, and then the files that it names
 * @param linearisation null unless there is a PDF, and it was linearised
 */
public record Manifest(
    String version,
    TrialResults.Audience audience,
    boolean shells,
    @Nullable LocalDate date,
    List<ReportFile> forms,
    HouseStyle.@Nullable Detail detail,
    List<Entry> inputs,
    List<Entry> templates,
    List<Entry> outputs,
    @Nullable Linearisation linearisation) {
  public static final String FILE = "manifest.json";
  public static final String BUILT_IN = "built-in";
  public static final String OWN = "own";

  /** A file. Its role is empty for an output, and its checksum where that is withheld. */
  public record Entry(String role, String file, String sha256) {}

  /**
   * The program that linearised the PDF, and the PDF's checksum before that, which no version of
   * that program changes.
   */
  public record Linearisation(String tool, String sha256Before) {}

  /** Where in the output folder an audience's files go. */
  public static String folderOf(TrialResults.Audience audience) {
    return audience == TrialResults.Audience.EVERYONE ? "" : audience.keyword() + "/";
  }

  /** The checksum of an output as Cifra itself made it; empty if there is no such output. */
  public String asMade(String file) {
    return linearisation != null && file.equals(ReportFile.PDF.fileName())
        ? linearisation.sha256Before
        : outputs.stream()
            .filter(output -> output.file.equals(file))
            .map(Entry::sha256)
            .findFirst()
            .orElse("");
  }
}
