package org.cifra.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cifra.analysis.TrialResults;
import org.cifra.input.Place;
import org.cifra.input.Refusal;

/**
 * Puts a run's files into a folder, all of them or none. Nothing else in the folder is touched.
 *
 * <p>Each file is written to a {@link StagingFolder} in its own folder, beside a copy of the one
 * that it replaces, and then renamed into place. A failure puts the earlier ones back. An interrupt
 * waits for all this.
 */
public final class ReportFolder {
  /** Renames a file over another. */
  interface Mover {
    void move(Path from, Path to) throws IOException;
  }

  /** Work that needs a folder for its temporary files. */
  public interface Work<T> {
    T in(Path scratch) throws IOException;
  }

  /** A file on its way to its place. */
  private record Staged(Path fresh, Path earlier, Path target) {}

  private static final String CLOSED = Manifest.folderOf(TrialResults.Audience.CLOSED);

  private static final Mover ATOMIC =
      (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

  private final Path folder;
  private final Mover mover;

  public ReportFolder(Path folder) {
    this(folder, ATOMIC);
  }

  ReportFolder(Path folder, Mover mover) {
    this.folder = folder;
    this.mover = mover;
  }

  public void write(Map<String, byte[]> files) throws IOException {
    write(files, List.of());
  }

  /** Writes each content under its name, which may start with a folder; never over an input. */
  public void write(Map<String, byte[]> files, List<Path> inputs) throws IOException {
    check(files.keySet(), inputs);
    Deque<Path> made = new ArrayDeque<>();
    try (HeldExit unused = new HeldExit()) {
      try {
        for (String name : files.keySet()) {
          create(parent(folder.resolve(name)), name, made);
        }
        fill(files);
      } catch (IOException e) {
        made.forEach(one -> one.toFile().delete()); // Only an empty folder goes.
        throw e;
      }
    }
    Stream.concat(
            Stream.of(folder), files.keySet().stream().map(name -> parent(folder.resolve(name))))
        .distinct()
        .forEach(StagingFolder::clearAbandoned);
  }

  /**
   * Lends a stage beside the place of a file that is yet to be written, and leaves no trace of it.
   */
  public <T> T beside(String name, Work<T> work) throws IOException {
    check(List.of(name), List.of());
    Deque<Path> made = new ArrayDeque<>();
    try (HeldExit unused = new HeldExit()) {
      try {
        create(parent(folder.resolve(name)), name, made);
        try (StagingFolder stage = new StagingFolder(parent(folder.resolve(name)))) {
          return work.in(stage.resolve(""));
        }
      } finally {
        made.forEach(one -> one.toFile().delete());
      }
    }
  }

  /** Refuses a folder in which these files cannot go, or would take the place of an input. */
  private void check(Collection<String> names, List<Path> inputs) throws IOException {
    for (String name : names) {
      Path target = folder.resolve(name);
      Path existing = nearestExisting(parent(target));
      if (!Files.isDirectory(existing)) {
        throw new Refusal(
            Place.of(existing.toString()),
            "this is not a folder, so the report cannot go there. Choose another output folder.");
      }
      if (Files.isDirectory(target)) {
        throw new Refusal(
            Place.of(target.toString()),
            "this is a folder, and has the name of one of the report's files. Move it, or choose"
                + " another output folder.");
      }
      for (Path input : inputs) {
        if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
          throw new Refusal(
              Place.of(target.toString()),
              "this is an input of the plan, and the report would overwrite it. Choose another"
                  + " output folder.");
        }
      }
    }
  }

  /** Makes the folders that the file of this name needs. */
  private void create(Path wanted, String name, Deque<Path> made) throws IOException {
    if (!Files.isDirectory(wanted)) {
      create(parent(wanted), name, made);
      if (!Files.isDirectory(wanted)) {
        made.push(Files.createDirectory(wanted));
        if (name.startsWith(CLOSED)
            && parent(wanted).equals(folder.resolve(CLOSED).toAbsolutePath())) {
          Permissions.confine(wanted, parent(wanted));
        }
      }
    }
  }

  private void fill(Map<String, byte[]> files) throws IOException {
    Map<Path, StagingFolder> stages = new HashMap<>();
    List<Staged> staged = new ArrayList<>();
    int replaced = 0;
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path home = parent(folder.resolve(file.getKey()));
        if (!stages.containsKey(home)) {
          stages.put(home, new StagingFolder(home));
        }
        staged.add(stage(requireNonNull(stages.get(home)), file.getKey(), file.getValue()));
      }
      for (; replaced < staged.size(); replaced++) {
        mover.move(staged.get(replaced).fresh, staged.get(replaced).target);
      }
    } catch (IOException e) {
      restore(staged.subList(0, replaced), stages.values());
      throw e;
    } finally {
      stages.values().forEach(StagingFolder::close);
    }
  }

  private Staged stage(StagingFolder stage, String name, byte[] content) throws IOException {
    Path target = folder.resolve(name);
    Staged file =
        new Staged(
            stage.resolve("new-" + target.getFileName()),
            stage.resolve("earlier-" + target.getFileName()),
            target);
    Files.write(file.fresh, content);
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      Files.copy(
          target, file.earlier, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
    }
    if (Files.isRegularFile(target)) {
      Permissions.copy(target, file.fresh);
    } else if (name.startsWith(CLOSED)) {
      Permissions.confine(file.fresh, folder.resolve(CLOSED));
    }
    return file;
  }

  /** If this fails too, the earlier files stay in their stages. */
  private static void restore(List<Staged> replaced, Collection<StagingFolder> stages)
      throws IOException {
    try {
      for (Staged file : replaced) {
        if (Files.exists(file.earlier, LinkOption.NOFOLLOW_LINKS)) {
          ATOMIC.move(file.earlier, file.target);
        } else {
          Files.delete(file.target);
        }
      }
    } catch (IOException e) {
      stages.forEach(StagingFolder::keep);
      throw e;
    }
  }

  private static Path parent(Path path) {
    return requireNonNull(path.toAbsolutePath().getParent());
  }

  private static Path nearestExisting(Path wanted) {
    Path path = wanted;
    while (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && path.getParent() != null) {
      path = path.getParent();
    }
    return path;
  }
}
