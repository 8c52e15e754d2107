package org.cifra.plan;

import java.nio.file.Path;
import org.cifra.fault.Place;
import org.jspecify.annotations.Nullable;

/**
 * The file with a row for each subject.
 *
 * @param place where the plan names the file
 */
public record DataSource(Path file, Place place, @Nullable Name subject) {}
