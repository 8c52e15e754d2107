package org.cifra.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.job.ReportFolder;
import org.cifra.plan.source.InputFile;

/** Writes files that are the user's to edit, and so never overwrites one. */
final class NewFiles {
  private NewFiles() {}

  /** A file that is there already, and is the same, is no obstacle. */
  static void write(Path folder, Map<String, byte[]> files, String remedy) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
          && !InputFile.sha256(target).equals(Optional.of(InputFile.sha256(file.getValue())))) {
        throw new Refusal(
            Place.of(target.toString()),
            "this exists already, and is never overwritten. " + remedy);
      }
    }
    new ReportFolder(folder).write(files);
  }
}
