package org.cifra.stats;

import java.util.Arrays;

/**
 * Sums over the rows of a matrix that is kept as an array of columns. The fits spend their time
 * here, so each loop is one that the compiler turns into vector instructions, or takes four columns
 * at once.
 */
public final class Columns {
  /** So many rows of a few columns stay in the processor's nearest cache. */
  private static final int BLOCK = 512;

  // Going by blocks pays from a stretch of rows on, and holds a block for each pair of columns.
  private static final int STRETCH = 16 * BLOCK;
  private static final int FEW_COLUMNS = 16;

  private Columns() {}

  /** X b, written over what the target held. Any further weights are ignored. */
  public static double[] combine(double[][] columns, double[] weights, double[] target) {

    Arrays.fill(target, 0);
    if (columns.length == 1) {
      Vectors.add(target, weights[0], columns[0]);
      return target;
    }
    double[] padded = new double[columns.length + 3];
    System.arraycopy(weights, 0, padded, 0, columns.length);
    for (int c = 0; c < columns.length; c += 4) {
      addFour(columns, padded, c, target);
    }
    return target;
  }

  private static void addFour(double[][] columns, double[] weights, int first, double[] target) {
    double[] a = columns[first];
    double[] b = orLast(columns, first + 1);
    double[] c = orLast(columns, first + 2);
    double[] d = orLast(columns, first + 3);
    double ofA = weights[first];
    double ofB = weights[first + 1];
    double ofC = weights[first + 2];
    double ofD = weights[first + 3];
    for (int i = 0; i < target.length; i++) {
      target[i] += ofA * a[i] + ofB * b[i] + (ofC * c[i] + ofD * d[i]);
    }
  }

  /** X' v. */
  public static double[] dots(double[][] columns, double[] values) {
    if (columns.length == 1) {
      return new double[] {Vectors.dot(columns[0], values)};
    }
    double[] dots = new double[columns.length];
    for (int c = 0; c < columns.length; c += 4) {
      addFourDots(values, columns, c, dots);
    }
    return dots;
  }

  /** Of the values with four columns. */
  private static void addFourDots(double[] values, double[][] columns, int first, double[] dots) {
    double[] a = columns[first];
    double[] b = orLast(columns, first + 1);
    double[] c = orLast(columns, first + 2);
    double[] d = orLast(columns, first + 3);
    double ofA = 0;
    double ofB = 0;
    double ofC = 0;
    double ofD = 0;
    for (int i = 0; i < values.length; i++) {
      double value = values[i];
      ofA += value * a[i];
      ofB += value * b[i];
      ofC += value * c[i];
      ofD += value * d[i];
    }
    System.arraycopy(
        new double[] {ofA, ofB, ofC, ofD}, 0, dots, first, Math.min(4, dots.length - first));
  }

  /** X' diag(weight) X. */
  public static double[][] crossProducts(double[][] columns, double[] weight) {
    double[][] products = new double[columns.length][columns.length];
    boolean byBlocks = weight.length >= STRETCH && columns.length <= FEW_COLUMNS;
    int blocked = byBlocks ? weight.length - weight.length % BLOCK : 0;
    if (byBlocks) {
      addBlocks(columns, weight, blocked, products);
    }
    for (int from = blocked; from < weight.length; from += STRETCH) {
      addStretch(columns, weight, from, Math.min(from + STRETCH, weight.length), products);
    }
    for (int a = 0; a < columns.length; a++) {
      for (int b = 0; b < a; b++) {
        products[b][a] = products[a][b];
      }
    }
    return products;
  }

  /** The lower triangle, over some rows. */
  private static void addStretch(
      double[][] columns, double[] weight, int from, int to, double[][] products) {
    double[][] part = new double[columns.length][];
    double[] partOfWeight = Arrays.copyOfRange(weight, from, to);
    for (int a = 0; a < columns.length; a++) {
      part[a] = to - from == weight.length ? columns[a] : Arrays.copyOfRange(columns[a], from, to);
      double[] dots = dots(Arrays.copyOf(part, a + 1), Vectors.times(partOfWeight, part[a]));
      for (int b = 0; b <= a; b++) {
        products[a][b] += dots[b];
      }
    }
  }

  /**
   * The lower triangle, over the first rows. Each product has a running sum for every row of a
   * block.
   */
  private static void addBlocks(
      double[][] columns, double[] weight, int rows, double[][] products) {
    double[][][] sums = new double[columns.length][][];
    Arrays.setAll(sums, a -> new double[a + 1][BLOCK]);
    double[][] block = new double[columns.length][BLOCK];
    double[] weighted = new double[BLOCK];
    for (int from = 0; from < rows; from += BLOCK) {
      for (int a = 0; a < columns.length; a++) {
        System.arraycopy(columns[a], from, block[a], 0, BLOCK);
        System.arraycopy(weight, from, weighted, 0, BLOCK);
        Vectors.multiply(weighted, block[a]);
        for (int b = 0; b <= a; b++) {
          Vectors.addProduct(sums[a][b], weighted, block[b]);
        }
      }
    }
    for (int a = 0; a < columns.length; a++) {
      for (int b = 0; b <= a; b++) {
        products[a][b] = Vectors.sum(sums[a][b]);
      }
    }
  }

  /**
   * Adds each row of each column, times the row's weight, to that column's sum for the row's group.
   */
  public static void addByGroup(double[][] columns, double[] weight, int[] group, double[][] sums) {
    for (int c = 0; c < columns.length; c += 4) {
      addFourByGroup(columns, c, weight, group, sums);
    }
  }

  /**
   * Any beyond the last column are summed in vain, which costs less than a pass for each of the
   * others.
   */
  private static void addFourByGroup(
      double[][] columns, int first, double[] weight, int[] group, double[][] sums) {
    double[] a = columns[first];
    double[] b = orLast(columns, first + 1);
    double[] c = orLast(columns, first + 2);
    double[] d = orLast(columns, first + 3);
    double[] ofA = sums[first];
    double[] ofB = orSpare(sums, first + 1);
    double[] ofC = orSpare(sums, first + 2);
    double[] ofD = orSpare(sums, first + 3);
    for (int i = 0; i < group.length; i++) {
      int g = group[i];
      double w = weight[i];
      ofA[g] += w * a[i];
      ofB[g] += w * b[i];
      ofC[g] += w * c[i];
      ofD[g] += w * d[i];
    }
  }

  private static double[] orSpare(double[][] sums, int index) {
    return index < sums.length ? sums[index] : new double[sums[0].length];
  }

  /** The last column stands in for any beyond it, to make up a four. */
  private static double[] orLast(double[][] columns, int index) {
    return columns[Math.min(index, columns.length - 1)];
  }

  /**
   * For rows in ascending order of their place, each column's weighted sum over the rows from each
   * place on; and last the sum of the weights. A place that no row has is left as it was.
   *
   * @param place counted from 1; rows at 0 are in no sum
   */
  public static void sumFromEachPlace(
      double[][] columns, double[] weight, int[] place, double[][] sums) {
    int from = 0;
    while (from < place.length && place[from] == 0) {
      from++;
    }
    if (columns.length < 2) {
      sumOneFromEachPlace(
          columns.length == 0 ? weight : columns[0],
          weight,
          from,
          place,
          sums[0],
          sums[columns.length]);
      return;
    }
    double[][] ofColumns = Arrays.copyOf(sums, columns.length);
    for (int c = 0; c < columns.length; c += 4) {
      sumFourFromEachPlace(columns, c, weight, from, place, ofColumns, sums[columns.length]);
    }
  }

  /**
   * Backwards, the last store at each place is the one that has all its rows; and of the two, that
   * of the weights.
   */
  private static void sumOneFromEachPlace(
      double[] column,
      double[] weight,
      int from,
      int[] place,
      double[] sums,
      double[] sumsOfWeight) {
    double ofColumn = 0;
    double ofWeight = 0;
    for (int i = place.length - 1; i >= from; i--) {
      int k = place[i] - 1;
      ofColumn += weight[i] * column[i];
      ofWeight += weight[i];
      sums[k] = ofColumn;
      sumsOfWeight[k] = ofWeight;
    }
  }

  private static void sumFourFromEachPlace(
      double[][] columns,
      int first,
      double[] weight,
      int from,
      int[] place,
      double[][] sums,
      double[] sumsOfWeight) {
    double[] a = columns[first];
    double[] b = orLast(columns, first + 1);
    double[] c = orLast(columns, first + 2);
    double[] d = orLast(columns, first + 3);
    double[] sumsOfA = sums[first];
    double[] sumsOfB = orLast(sums, first + 1);
    double[] sumsOfC = orLast(sums, first + 2);
    double[] sumsOfD = orLast(sums, first + 3);
    double ofA = 0;
    double ofB = 0;
    double ofC = 0;
    double ofD = 0;
    double ofWeight = 0;
    for (int i = place.length - 1; i >= from; i--) {
      int k = place[i] - 1;
      double w = weight[i];
      ofA += w * a[i];
      ofB += w * b[i];
      ofC += w * c[i];
      ofD += w * d[i];
      sumsOfA[k] = ofA;
      sumsOfB[k] = ofB;
      sumsOfC[k] = ofC;
      sumsOfD[k] = ofD;
      ofWeight += w;
      sumsOfWeight[k] = ofWeight;
    }
  }
}
