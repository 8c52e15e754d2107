package org.cifra.data.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A column's cells. Each is the number of a text, and a text that recurs is stored once, so that it
 * need only be made and understood once.
 */
public final class TextColumn extends AbstractList<String> {
  /**
   * So many different texts are looked up. A column with more is of ids or exact measurements,
   * which seldom recur.
   */
  private static final int SHARED = 1 << 16;

  private final List<String> texts = new ArrayList<>();
  private final List<CellKind> kinds = new ArrayList<>();

  /** A hash table of the numbers of the texts, each plus 1. */
  private int[] slots = new int[16];

  private int[] cells = new int[16];
  private int size;

  public void append(String text, CellKind kind) {
    append(text.toCharArray(), 0, text.length(), kind);
  }

  /** Adds a stretch of a buffer as a cell. */
  public void append(char[] buffer, int start, int end, CellKind kind) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + buffer[i];
    }
    int slot = slotOf(hash);
    while (slots[slot] != 0
        && !(matches(texts.get(slots[slot] - 1), buffer, start, end)
            && kinds.get(slots[slot] - 1) == kind)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, size + size / 2);
    }
    cells[size++] =
        slots[slot] != 0
            ? slots[slot] - 1
            : store(new String(buffer, start, end - start), kind, slot);
  }

  private static boolean matches(String text, char[] buffer, int start, int end) {
    if (text.length() != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (text.charAt(i - start) != buffer[i]) {
        return false;
      }
    }
    return true;
  }

  private int store(String text, CellKind kind, int slot) {
    kinds.add(kind);
    texts.add(text);
    if (texts.size() <= SHARED) {
      slots[slot] = texts.size();
      if (4 * texts.size() > slots.length) {
        rehash();
      }
    }
    return texts.size() - 1;
  }

  private void rehash() {
    slots = new int[2 * slots.length];
    for (int number = 0; number < texts.size(); number++) {
      int slot = slotOf(texts.get(number).hashCode());
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }

  private int slotOf(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  @Override
  public String get(int row) {
    return texts.get(textOf(row));
  }

  @Override
  public int size() {
    return size;
  }

  /** In the order in which they first occur. */
  public List<String> texts() {
    return texts;
  }

  /** The number of a row's text. */
  public int textOf(int row) {
    return cells[Objects.checkIndex(row, size)];
  }

  public CellKind kind(int text) {
    return kinds.get(text);
  }

  /** Whether the text stands for a missing value, unless a plan lists it as a code. */
  public boolean missing(int text) {
    return kind(text) == CellKind.DECLARED_MISSING || Codes.meansMissing(texts.get(text));
  }

  /** How many cells have each text. */
  public int[] counts() {
    int[] counts = new int[texts.size()];
    for (int row = 0; row < size; row++) {
      counts[cells[row]]++;
    }
    return counts;
  }

  public int firstRowOf(int text) {
    return IntStream.range(0, size).filter(row -> cells[row] == text).findFirst().orElseThrow();
  }
}
