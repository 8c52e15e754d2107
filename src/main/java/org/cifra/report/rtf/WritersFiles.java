package org.cifra.report.rtf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cifra.report.document.Document;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Pen;
import org.cifra.report.draw.Png;
import org.cifra.report.draw.Svg;
import org.cifra.report.draw.Typeface;

/**
 * What a medical writer gets: the report as RTF, and each table and figure as a file named by its
 * number.
 */
public final class WritersFiles {
  private WritersFiles() {}

  /** By their paths in the report's folder. */
  public static Map<String, byte[]> of(Document document, String reportName) {
    List<Exhibit> exhibits = document.exhibits();
    Map<String, byte[]> drawn = new ConcurrentHashMap<>();
    Function<Figure, byte[]> pictures =
        figure ->
            drawn.computeIfAbsent(figure.id(), unused -> Png.of(figure.artwork().get().whole()));

    Map<String, byte[]> files = new ConcurrentHashMap<>();
    exhibits.parallelStream()
        .forEach(
            exhibit -> {
              // A dossier's file names have only small letters, digits and dashes.
              String stem =
                  exhibit.kind()
                      + "s/"
                      + (exhibit.kind() + "-" + document.number(exhibit))
                          .toLowerCase(Locale.ROOT)
                          .replaceAll("[^a-z0-9]+", "-");
              files.put(stem + ".rtf", Rtf.of(document, exhibit, pictures));
              if (exhibit instanceof Figure figure) {
                // A picture by itself has no page to say who may see it.
                String banner = document.running().banner();
                Drawing alone =
                    Drawing.text(banner, Typeface.BOLD, Artwork.WIDTH, Pen.Align.RIGHT)
                        .above(figure.artwork().get().whole());
                files.put(stem + ".png", banner.isEmpty() ? pictures.apply(figure) : Png.of(alone));
                files.put(stem + ".svg", Svg.file(alone, figure.description()));
              }
            });
    files.put(reportName, Rtf.of(document, pictures));
    return new TreeMap<>(files);
  }
}
