package org.cifra.plan;

import java.util.List;

/**
 * One way in which an endpoint can occur.
 *
 * @param number its place among the endpoint's causes, from 1
 */
public record Cause(int number, String id, String label, List<String> codes) {}
