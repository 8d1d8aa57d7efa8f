package org.relnavbench.nav.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * A Kalman filter's state, whose unknowns come and go. It keeps a square root S of the covariance S·Sᵀ, which stays
 * positive with kilometres beside tenths of a millimetre. S need not be square: noise adds columns, and
 * {@link #compress} takes them away again.
 *
 * @param <K> names an unknown
 */
public final class SquareRootFilter<K extends SquareRootFilter.Name> {
    /** An update looks up thousands of names, and a table does that several times as fast as a map. */
    public interface Name {
        /** A small number from 0, which no other name has. */
        int number();
    }

    /** One unknown in a weighted sum of them. */
    public record Term<K>(K unknown, double coefficient) {}

    private static final int SPARE_COLUMNS = 32;
    private static final double NEGLIGIBLE_SHARE = 1e-12;

    private final List<K> unknowns = new ArrayList<>();
    private final List<double[]> roots = new ArrayList<>();

    /** By a name's number, one more than its unknown's index; 0 if there is none. */
    private int[] positions = new int[0];

    private double[] values = new double[0];
    private int columns;
    private int capacity;

    /** Whether S is square, with nothing above its diagonal. */
    private boolean triangular;

    public SquareRootFilter<K> copy() {
        SquareRootFilter<K> copy = new SquareRootFilter<>();
        copy.unknowns.addAll(unknowns);
        copy.positions = positions.clone();
        for (double[] root : roots) {
            copy.roots.add(Arrays.copyOf(root, columns));
        }
        copy.values = values.clone();
        copy.columns = columns;
        copy.capacity = columns;
        copy.triangular = triangular;
        return copy;
    }

    public List<K> unknowns() {
        return List.copyOf(unknowns);
    }

    public boolean has(K unknown) {
        return unknown.number() < positions.length && positions[unknown.number()] > 0;
    }

    /** Starts an unknown afresh, independent of the others. */
    public void reset(K unknown, double value, double sigma) {
        if (!has(unknown)) {
            place(unknown, unknowns.size());
            unknowns.add(unknown);
            roots.add(new double[capacity]);
            values = Arrays.copyOf(values, unknowns.size());
        }
        int index = indexOf(unknown);
        Arrays.fill(roots.get(index), 0);
        values[index] = value;
        disturb(List.of(new Term<>(unknown, sigma)));
    }

    public void rename(K unknown, K name) {
        int index = indexOf(unknown);
        unknowns.set(index, name);
        positions[unknown.number()] = 0;
        place(name, index);
    }

    public void remove(K unknown) {
        int index = indexOf(unknown);
        unknowns.remove(index);
        roots.remove(index);
        positions[unknown.number()] = 0;
        for (int later = index; later < unknowns.size(); later++) {
            place(unknowns.get(later), later);
        }
        triangular = false;
        System.arraycopy(values, index + 1, values, index, unknowns.size() - index);
    }

    public double value(K unknown) {
        return values[indexOf(unknown)];
    }

    public double value(List<Term<K>> sum) {
        double value = 0;
        for (int i = 0; i < sum.size(); i++) {
            Term<K> term = sum.get(i);
            value += term.coefficient() * value(term.unknown());
        }
        return value;
    }

    /** Adds one independent noise of unit variance, which moves each of the unknowns by its coefficient. */
    public void disturb(List<Term<K>> noise) {
        if (columns == capacity) {
            capacity += SPARE_COLUMNS;
            roots.replaceAll(root -> Arrays.copyOf(root, capacity));
        }
        for (Term<K> term : noise) {
            roots.get(indexOf(term.unknown()))[columns] = term.coefficient();
        }
        columns++;
        triangular = false;
    }

    /** One step of a first-order Gauss-Markov process with unit variance. */
    public void decay(K unknown, double correlation) {
        int index = indexOf(unknown);
        values[index] *= correlation;
        double[] root = roots.get(index);
        for (int column = 0; column < columns; column++) {
            root[column] *= correlation;
        }
        disturb(List.of(new Term<>(unknown, Math.sqrt(1 - correlation * correlation))));
    }

    /** Gives some unknowns new values, maps their errors by the transition matrix, and adds noise to them. */
    public void propagate(List<K> block, SimpleMatrix newValues, SimpleMatrix transition, SimpleMatrix noise) {
        double[][] mapped = new double[block.size()][];
        for (int row = 0; row < mapped.length; row++) {
            mapped[row] = new double[capacity];
            for (int k = 0; k < mapped.length; k++) {
                addRow(mapped[row], transition.get(row, k), indexOf(block.get(k)));
            }
        }
        for (int row = 0; row < mapped.length; row++) {
            int index = indexOf(block.get(row));
            roots.set(index, mapped[row]);
            values[index] = newValues.get(row);
        }
        triangular = false;
        addNoise(block, noise);
    }

    /** By Cholesky's columns, which here allow for a singular noise. */
    private void addNoise(List<K> block, SimpleMatrix noise) {
        double[][] rest = noise.toArray2();
        for (int column = 0; column < rest.length; column++) {
            double pivot = rest[column][column];
            if (pivot > NEGLIGIBLE_SHARE * noise.get(column, column)) {
                List<Term<K>> root = new ArrayList<>();
                for (int row = column; row < rest.length; row++) {
                    root.add(new Term<>(block.get(row), rest[row][column] / Math.sqrt(pivot)));
                    for (int k = column + 1; k <= row; k++) {
                        rest[row][k] -= rest[row][column] * rest[k][column] / pivot;
                    }
                }
                disturb(root);
            }
        }
    }

    /**
     * Carlson's update with one measurement of a sum, which keeps the root triangular and so touches only half of it. A
     * variance of 0 makes it a constraint.
     */
    public void update(List<Term<K>> sum, double measured, double variance) {
        compress();
        double[] projected = project(sum);
        // The columns after the sum's last unknown stay as they are.
        int reach = Matrices.usedLength(projected);
        double[] kept = new double[reach];
        double[] taken = new double[reach];
        double total = variance;
        double sigma = Math.sqrt(total);
        double inverse = sigma == 0 ? 0 : 1 / sigma;
        for (int column = reach - 1; column >= 0; column--) {
            if (projected[column] == 0) {
                kept[column] = 1;
                continue;
            }
            double before = sigma;
            double inverseBefore = inverse;
            total += projected[column] * projected[column];
            sigma = Math.sqrt(total);
            inverse = sigma == 0 ? 0 : 1 / sigma;
            kept[column] = sigma == 0 ? 1 : before * inverse;
            taken[column] = projected[column] * inverseBefore * inverse;
        }
        double weighted = (measured - value(sum)) / total;
        int index = columns - 1;
        for (; index >= 3; index -= 4) {
            shrinkFour(index, weighted, projected, kept, taken);
        }
        for (; index >= 0; index--) {
            shrink(index, weighted, projected, kept, taken);
        }
    }

    /** Updates one unknown's row of the root, and moves its value by its covariance with the measured sum. */
    private void shrink(int index, double weighted, double[] projected, double[] kept, double[] taken) {
        double[] root = roots.get(index);
        double shared = 0;
        for (int column = Math.min(index, kept.length - 1); column >= 0; column--) {
            double element = root[column];
            root[column] = kept[column] * element - taken[column] * shared;
            shared += element * projected[column];
        }
        values[index] += weighted * shared;
    }

    /** The same for the four unknowns up to this one, in half the time. The zeros above the diagonal stay zeros. */
    private void shrinkFour(int index, double weighted, double[] projected, double[] kept, double[] taken) {
        double[] first = roots.get(index - 3);
        double[] second = roots.get(index - 2);
        double[] third = roots.get(index - 1);
        double[] fourth = roots.get(index);
        double sharedFirst = 0;
        double sharedSecond = 0;
        double sharedThird = 0;
        double sharedFourth = 0;
        for (int column = Math.min(index, kept.length - 1); column >= 0; column--) {
            double along = projected[column];
            double keep = kept[column];
            double take = taken[column];
            double a = first[column];
            double b = second[column];
            double c = third[column];
            double d = fourth[column];
            first[column] = keep * a - take * sharedFirst;
            second[column] = keep * b - take * sharedSecond;
            third[column] = keep * c - take * sharedThird;
            fourth[column] = keep * d - take * sharedFourth;
            sharedFirst += a * along;
            sharedSecond += b * along;
            sharedThird += c * along;
            sharedFourth += d * along;
        }
        values[index - 3] += weighted * sharedFirst;
        values[index - 2] += weighted * sharedSecond;
        values[index - 1] += weighted * sharedThird;
        values[index] += weighted * sharedFourth;
    }

    /** The joint covariance of some sums. */
    public double[][] covariance(List<List<Term<K>>> sums) {
        double[][] projected = new double[sums.size()][];
        for (int i = 0; i < projected.length; i++) {
            projected[i] = project(sums.get(i));
        }
        return Matrices.dotProducts(projected);
    }

    public SimpleMatrix covarianceOf(List<K> block) {
        double[][] rows = new double[block.size()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Arrays.copyOf(roots.get(indexOf(block.get(i))), columns);
        }
        return new SimpleMatrix(Matrices.dotProducts(rows));
    }

    /** Makes the root triangular again, which leaves the covariance as it is. */
    public void compress() {
        if (!triangular) {
            for (int index = 0; index < unknowns.size(); index++) {
                clearBeyondDiagonal(index);
            }
            columns = unknowns.size();
            triangular = true;
        }
    }

    /**
     * One Householder reflection. It takes in only the columns in which the row has something, mostly a few, which a
     * library's QR decomposition cannot know.
     */
    private void clearBeyondDiagonal(int index) {
        double[] root = roots.get(index);
        int[] used = new int[columns - index];
        double[] mirror = new double[used.length];
        int count = 0;
        for (int column = index; column < columns; column++) {
            if (column == index || root[column] != 0) {
                used[count] = column;
                mirror[count++] = root[column];
                root[column] = 0;
            }
        }
        double length = Math.copySign(Math.sqrt(Matrices.dot(mirror, mirror, 0, count)), mirror[0]);
        if (count == 1 || length == 0) {
            root[index] = mirror[0];
            return;
        }
        root[index] = -length;
        mirror[0] += length;
        for (int later = index + 1; later < roots.size(); later++) {
            reflect(roots.get(later), used, mirror, count, length * mirror[0]);
        }
    }

    private static void reflect(double[] root, int[] used, double[] mirror, int count, double halfSquare) {
        double along = 0;
        for (int k = 0; k < count; k++) {
            along += root[used[k]] * mirror[k];
        }
        along /= halfSquare;
        for (int k = 0; k < count; k++) {
            root[used[k]] -= along * mirror[k];
        }
    }

    private void place(K unknown, int index) {
        if (unknown.number() >= positions.length) {
            positions = Arrays.copyOf(positions, unknown.number() + 1);
        }
        positions[unknown.number()] = index + 1;
    }

    /** An unknown that the filter lacks has the index -1, which fails wherever it is used. */
    private int indexOf(K unknown) {
        return positions[unknown.number()] - 1;
    }

    private double[] project(List<Term<K>> sum) {
        double[] projected = new double[columns];
        for (int i = 0; i < sum.size(); i++) {
            Term<K> term = sum.get(i);
            addRow(projected, term.coefficient(), indexOf(term.unknown()));
        }
        return projected;
    }

    private void addRow(double[] to, double factor, int index) {
        Matrices.addScaled(to, factor, roots.get(index), triangular ? index + 1 : columns);
    }
}
