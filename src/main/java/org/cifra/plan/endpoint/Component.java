package org.cifra.plan.endpoint;

import java.util.List;
import org.cifra.plan.source.Occurrence;
import org.jspecify.annotations.Nullable;

/** An event that counts as its cause: told by codes of the status, or at a time of its own. */
public record Component(
    String id, String label, List<String> codes, @Nullable Occurrence occurrence) {}
