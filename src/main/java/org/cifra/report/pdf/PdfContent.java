package org.cifra.report.pdf;

import com.lowagie.text.pdf.PRIndirectReference;
import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cifra.plan.source.InputFile;
import org.jspecify.annotations.Nullable;

/** All that a PDF holds, whatever its objects' numbers, their order and their compression. */
public final class PdfContent {
  private static final Set<PdfName> PACKING =
      Set.of(PdfName.LENGTH, PdfName.FILTER, PdfName.DECODEPARMS);

  private final StringBuilder text = new StringBuilder();

  /** The objects that have been met, each with its place in the order of meeting. */
  private final Map<Integer, Integer> met = new HashMap<>();

  private final Deque<PRIndirectReference> waiting = new ArrayDeque<>();

  private PdfContent() {}

  public static String checksum(byte[] pdf) throws IOException {
    PdfContent content = new PdfContent();
    try (PdfReader reader = new PdfReader(pdf)) {
      content.add(reader.getTrailer().get(PdfName.ROOT));
      content.add(reader.getTrailer().get(PdfName.INFO));
      while (!content.waiting.isEmpty()) {
        content.add(PdfReader.getPdfObject(content.waiting.remove()));
      }
    }
    return InputFile.sha256(content.text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void add(@Nullable PdfObject object) throws IOException {
    if (object instanceof PRIndirectReference reference) {
      if (met.putIfAbsent(reference.getNumber(), met.size()) == null) {
        waiting.add(reference);
      }
      text.append('R').append(met.get(reference.getNumber()));
    } else if (object instanceof PdfDictionary dictionary) {
      addEntries(dictionary);
    } else if (object instanceof PdfArray array) {
      text.append('[');
      for (int i = 0; i < array.size(); i++) {
        add(array.getPdfObject(i));
      }
    } else if (object instanceof PdfNumber number) {
      text.append(number.doubleValue());
    } else if (object != null) {
      text.append(object.isString() ? HexFormat.of().formatHex(object.getBytes()) : object);
    }
    text.append(';');
  }

  private void addEntries(PdfDictionary dictionary) throws IOException {
    text.append('<');
    for (PdfName key : new TreeSet<>(dictionary.getKeys())) {
      if (!(dictionary instanceof PRStream && PACKING.contains(key))) {
        text.append(key);
        add(dictionary.get(key));
      }
    }
    if (dictionary instanceof PRStream stream) {
      boolean photograph = PdfName.DCTDECODE.equals(stream.get(PdfName.FILTER));
      text.append(
          InputFile.sha256(
              photograph ? PdfReader.getStreamBytesRaw(stream) : PdfReader.getStreamBytes(stream)));
    }
  }
}
