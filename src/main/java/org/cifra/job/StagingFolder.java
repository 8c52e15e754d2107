package org.cifra.job;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden folder for files that are not yet in place. It lies in the folder that they are meant
 * for, so whatever guards that also guards them, even after a run is killed.
 */
final class StagingFolder implements AutoCloseable {
  private static final String PREFIX = ".cifra-";
  private static final String LOCK = "lock";

  /**
   * A program loses its lock on a file if it closes that file a second time, so it never tries its
   * own.
   */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;
  private boolean kept;

  /** The system frees the lock when the run ends, however it ends. */
  StagingFolder(Path home) throws IOException {
    synchronized (OWN) {
      folder = Files.createTempDirectory(home, PREFIX);
      OWN.add(folder.getFileName());
    }
    lock =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      lock.tryLock();
    } catch (IOException e) {
      // Some network drives have no locks; there no stage is taken for abandoned.
    }
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Leaves it there, for the sake of what it holds. */
  void keep() {
    kept = true;
  }

  /** Removes the stages that dead runs left in a folder. */
  static void clearAbandoned(Path home) {
    synchronized (OWN) {
      Stream.ofNullable(home.toFile().listFiles())
          .flatMap(Stream::of)
          .map(File::toPath)
          .filter(StagingFolder::abandoned)
          .forEach(StagingFolder::discard);
    }
  }

  private static boolean abandoned(Path found) {
    if (!found.getFileName().toString().matches(Pattern.quote(PREFIX) + "\\d+")
        || OWN.contains(found.getFileName())
        || !Files.isDirectory(found, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(found.resolve(LOCK), StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (NoSuchFileException e) {
      // Earlier releases took no lock. An empty stage may be that of a run that is just starting.
      return Stream.ofNullable(found.toFile().list()).anyMatch(names -> names.length > 0);
    } catch (IOException e) {
      return false;
    }
  }

  /** Failing to tidy up does not undo a report that is in place. */
  private static void discard(Path stage) {
    Stream.ofNullable(stage.toFile().listFiles()).flatMap(Stream::of).forEach(File::delete);
    stage.toFile().delete();
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      // The lock goes with the program.
    }
    if (!kept) {
      discard(folder);
    }
    OWN.remove(folder.getFileName());
  }
}
