package org.cifra.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/** Gives a new file the access that the user gave to what it replaces, or to its folder. */
final class Permissions {
  private Permissions() {}

  /** The group, the mode and any list of access of the earlier file. */
  static void copy(Path earlier, Path fresh) throws IOException {
    AclFileAttributeView list = Files.getFileAttributeView(earlier, AclFileAttributeView.class);
    if (list != null) {
      requireNonNull(Files.getFileAttributeView(fresh, AclFileAttributeView.class))
          .setAcl(list.getAcl());
    }
    PosixFileAttributeView view = Files.getFileAttributeView(earlier, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes attributes = view.readAttributes();
      set(fresh, attributes.group(), attributes.permissions());
    }
  }

  /** The folder's group, and no more access than the folder allows. */
  static void confine(Path fresh, Path folder) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes attributes = view.readAttributes();
      Set<PosixFilePermission> mode = Files.getPosixFilePermissions(fresh);
      mode.removeIf(
          permission ->
              !attributes.permissions().contains(permission)
                  && !permission.name().startsWith("OWNER"));
      set(fresh, attributes.group(), mode);
    }
  }

  /** What was allowed to one group is not handed to another, if the file cannot have the first. */
  private static void set(Path file, GroupPrincipal group, Set<PosixFilePermission> mode)
      throws IOException {
    PosixFileAttributeView view =
        requireNonNull(Files.getFileAttributeView(file, PosixFileAttributeView.class));
    Set<PosixFilePermission> allowed = new HashSet<>(mode);
    try {
      if (!view.readAttributes().group().equals(group)) {
        view.setGroup(group);
      }
    } catch (FileSystemException e) {
      allowed.removeIf(
          permission ->
              permission.name().startsWith("GROUP")
                  && !mode.contains(
                      PosixFilePermission.valueOf(permission.name().replace("GROUP", "OTHERS"))));
    }
    try {
      view.setPermissions(allowed);
    } catch (FileSystemException e) {
      // A memory stick or a shared drive may have one mode for all its files.
    }
  }
}
