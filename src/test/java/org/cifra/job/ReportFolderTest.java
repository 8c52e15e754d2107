package org.cifra.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cifra.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFolderTest {
  @TempDir Path folder;

  private static Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    Stream.of("a", "b", "c")
        .forEach(name -> files.put(name, "new".getBytes(StandardCharsets.UTF_8)));
    return files;
  }

  private static ReportFolder failingAtTheLastFile(Path target) {
    return new ReportFolder(
        target,
        (from, to) -> {
          if (to.endsWith("c")) {
            throw new IOException("in use");
          }
          Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
        });
  }

  @Test
  void theUsersOwnFilesStay() throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    Files.writeString(folder.resolve("notes"), "mine");
    new ReportFolder(folder).write(files());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", "c", "notes");
    assertThat(folder.resolve("a")).hasContent("new");
    assertThat(folder.resolve("notes")).hasContent("mine");
  }

  @Test
  void aFailureHalfWayLeavesTheEarlierReport() throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    assertThatThrownBy(() -> failingAtTheLastFile(folder).write(files())).hasMessage("in use");
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(folder.resolve("a")).hasContent("old");
  }

  @Test
  void aFailureLeavesNoNewFolder() {
    assertThatThrownBy(() -> failingAtTheLastFile(folder.resolve("x/y")).write(files()))
        .hasMessage("in use");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailureLeavesNoNewSubfolder() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("open/a", new byte[1]);
    files.put("closed/c", new byte[1]);
    assertThatThrownBy(() -> failingAtTheLastFile(folder).write(files)).hasMessage("in use");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path input = Files.writeString(folder.resolve("results.csv"), "data");
    assertThatThrownBy(
            () ->
                new ReportFolder(folder).write(Map.of("results.csv", new byte[1]), List.of(input)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("an input");
  }

  @Test
  void closedFilesAreStagedInTheClosedFolderAndTakeItsAccess() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path closed =
        Files.setPosixFilePermissions(
            Files.createDirectory(folder.resolve("closed")),
            PosixFilePermissions.fromString("rwxr-x---"));
    Path earlier =
        Files.setPosixFilePermissions(
            Files.createFile(closed.resolve("a")), PosixFilePermissions.fromString("rw-------"));
    List<Path> staged = new ArrayList<>();
    new ReportFolder(
            folder,
            (from, to) -> {
              staged.add(from);
              Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
            })
        .write(
            Map.of(
                "closed/a", new byte[1], "closed/b", new byte[1], "closed/tables/c", new byte[1]));
    assertThat(staged).hasSize(3).allMatch(file -> file.startsWith(closed));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(earlier)))
        .isEqualTo("rw-------");
    for (String name : List.of("b", "tables", "tables/c")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(closed.resolve(name))))
          .endsWith("---");
    }
  }

  @Test
  void whatADeadRunLeftIsClearedAndALiveOnesIsNot() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve(".cifra-1")).resolve("new-0"), "Placebo");
    Files.createFile(Files.createDirectories(folder.resolve("closed/.cifra-2")).resolve("lock"));
    try (StagingFolder live = new StagingFolder(folder)) {
      new ReportFolder(folder).write(Map.of("closed/a", new byte[1]));
      assertThat(folder.toFile().list())
          .containsExactlyInAnyOrder("closed", live.resolve("").getFileName().toString());
    }
    assertThat(folder.resolve("closed").toFile().list()).containsExactly("a");
  }
}
