package org.cifra.report.document;

import java.util.List;
import java.util.function.Supplier;
import org.cifra.report.draw.Artwork;

/**
 * A figure. Its artwork is laid out only when a form that shows it is written.
 *
 * @param description the alternative text
 */
public record Figure(
    Caption caption, String description, Supplier<Artwork> artwork, List<String> notes)
    implements Exhibit {}
