package org.cifra.report.rtf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.cifra.report.document.Document;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Pen;
import org.cifra.report.draw.Png;
import org.cifra.report.draw.Svg;
import org.cifra.report.draw.Typeface;
import org.cifra.report.office.Manuscript;
import org.cifra.report.office.Pictures;

/**
 * What a medical writer gets: the report as RTF, and each table and figure as a file named by its
 * number.
 */
public final class WritersFiles {
  private WritersFiles() {}

  /** By their paths in the report's folder. */
  public static Map<String, byte[]> of(Document document, String reportName) {
    List<Exhibit> exhibits = document.exhibits();
    Pictures pictures = new Pictures(document);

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
              files.put(
                  stem + ".rtf", Rtf.of(document, Manuscript.of(document, exhibit, pictures)));
              if (exhibit instanceof Figure figure) {
                // A picture by itself has no page to say who may see it.
                String banner = document.running().banner();
                Drawing alone =
                    Drawing.text(banner, Typeface.BOLD, Artwork.WIDTH, Pen.Align.RIGHT)
                        .above(figure.artwork().get().whole());
                files.put(stem + ".png", banner.isEmpty() ? pictures.whole(figure) : Png.of(alone));
                files.put(stem + ".svg", Svg.file(alone, figure.description()));
              }
            });
    files.put(reportName, Rtf.of(document, Manuscript.of(document, pictures)));
    return new TreeMap<>(files);
  }
}
