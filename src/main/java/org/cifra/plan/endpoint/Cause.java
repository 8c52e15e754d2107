package org.cifra.plan.endpoint;

import java.util.List;
import org.cifra.plan.source.Occurrence;
import org.jspecify.annotations.Nullable;

/**
 * One way in which an endpoint can occur: by codes of its status, or at a time of its own.
 *
 * @param number its place among the endpoint's causes, from 1
 */
public record Cause(
    int number, String id, String label, List<String> codes, @Nullable Occurrence occurrence) {}
