package org.relnavbench.nav.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.simple.SimpleMatrix;

/**
 * A Kalman filter's state, whose unknowns come and go. It keeps a square root S of the covariance S·Sᵀ, which stays
 * positive with kilometres beside tenths of a millimetre. S need not be square: noise adds columns, and
 * {@link #compress} takes them away again.
 *
 * @param <K> names an unknown
 */
public final class SquareRootFilter<K> {
    /** One unknown in a weighted sum of them. */
    public record Term<K>(K unknown, double coefficient) {}

    private static final int SPARE_COLUMNS = 32;
    private static final double NEGLIGIBLE_SHARE = 1e-12;

    private final List<K> unknowns = new ArrayList<>();
    private final Map<K, Integer> positions = new HashMap<>();
    private final List<double[]> roots = new ArrayList<>();
    private double[] values = new double[0];
    private int columns;
    private int capacity;

    public SquareRootFilter<K> copy() {
        SquareRootFilter<K> copy = new SquareRootFilter<>();
        copy.unknowns.addAll(unknowns);
        copy.positions.putAll(positions);
        roots.forEach(root -> copy.roots.add(root.clone()));
        copy.values = values.clone();
        copy.columns = columns;
        copy.capacity = capacity;
        return copy;
    }

    public List<K> unknowns() {
        return List.copyOf(unknowns);
    }

    public boolean has(K unknown) {
        return positions.containsKey(unknown);
    }

    /** Starts an unknown afresh, independent of the others. */
    public void reset(K unknown, double value, double sigma) {
        if (!has(unknown)) {
            positions.put(unknown, unknowns.size());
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
        positions.remove(unknown);
        positions.put(name, index);
    }

    public void remove(K unknown) {
        int index = indexOf(unknown);
        unknowns.remove(index);
        roots.remove(index);
        positions.remove(unknown);
        positions.replaceAll((other, position) -> position > index ? position - 1 : position);
        System.arraycopy(values, index + 1, values, index, unknowns.size() - index);
    }

    public double value(K unknown) {
        return values[indexOf(unknown)];
    }

    public double value(List<Term<K>> sum) {
        double value = 0;
        for (Term<K> term : sum) {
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
        int[] indices = block.stream().mapToInt(this::indexOf).toArray();
        double[][] mapped = new double[indices.length][capacity];
        for (int row = 0; row < indices.length; row++) {
            for (int k = 0; k < indices.length; k++) {
                addScaled(mapped[row], transition.get(row, k), roots.get(indices[k]));
            }
        }
        for (int row = 0; row < indices.length; row++) {
            roots.set(indices[row], mapped[row]);
            values[indices[row]] = newValues.get(row);
        }
        // Cholesky's columns, written out because the noise may be singular, which the library's refuses.
        SimpleMatrix rest = noise.copy();
        for (int column = 0; column < indices.length; column++) {
            if (rest.get(column, column) > NEGLIGIBLE_SHARE * noise.get(column, column)) {
                SimpleMatrix root = rest.getColumn(column).divide(Math.sqrt(rest.get(column, column)));
                disturb(IntStream.range(column, indices.length)
                        .mapToObj(row -> new Term<>(block.get(row), root.get(row)))
                        .toList());
                rest = rest.minus(root.mult(root.transpose()));
            }
        }
    }

    /** Potter's update with one measurement of a sum. A variance of 0 makes it a constraint. */
    public void update(List<Term<K>> sum, double measured, double variance) {
        double[] projected = project(sum);
        double total = dot(projected, projected) + variance;
        double innovation = measured - value(sum);
        double shrink = 1 / (1 + Math.sqrt(variance / total));
        for (int index = 0; index < unknowns.size(); index++) {
            double gain = dot(roots.get(index), projected) / total;
            values[index] += gain * innovation;
            addScaled(roots.get(index), -shrink * gain, projected);
        }
    }

    /** The joint covariance of some sums. */
    public SimpleMatrix covariance(List<List<Term<K>>> sums) {
        double[][] projected = sums.stream().map(this::project).toArray(double[][]::new);
        SimpleMatrix covariance = new SimpleMatrix(projected.length, projected.length);
        for (int i = 0; i < projected.length; i++) {
            for (int j = 0; j <= i; j++) {
                double element = dot(projected[i], projected[j]);
                covariance.set(i, j, element);
                covariance.set(j, i, element);
            }
        }
        return covariance;
    }

    public SimpleMatrix covarianceOf(List<K> block) {
        return covariance(
                block.stream().map(unknown -> List.of(new Term<>(unknown, 1))).toList());
    }

    /** Makes the root triangular again by a QR decomposition, which leaves the covariance as it is. */
    public void compress() {
        int count = unknowns.size();
        if (columns <= count) {
            return;
        }
        DMatrixRMaj transposed = new DMatrixRMaj(columns, count);
        for (int index = 0; index < count; index++) {
            double[] root = roots.get(index);
            for (int column = 0; column < columns; column++) {
                transposed.unsafe_set(column, index, root[column]);
            }
        }
        QRDecomposition<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.qr(columns, count);
        if (!decomposition.decompose(transposed)) {
            return;
        }
        DMatrixRMaj upper = decomposition.getR(new DMatrixRMaj(count, count), true);
        for (int index = 0; index < count; index++) {
            double[] root = roots.get(index);
            Arrays.fill(root, 0);
            for (int column = 0; column <= index; column++) {
                root[column] = upper.unsafe_get(column, index);
            }
        }
        columns = count;
    }

    private int indexOf(K unknown) {
        return Objects.requireNonNull(positions.get(unknown));
    }

    private double[] project(List<Term<K>> sum) {
        double[] projected = new double[columns];
        for (Term<K> term : sum) {
            addScaled(projected, term.coefficient(), roots.get(indexOf(term.unknown())));
        }
        return projected;
    }

    private double dot(double[] first, double[] second) {
        double sum = 0;
        for (int column = 0; column < columns; column++) {
            sum += first[column] * second[column];
        }
        return sum;
    }

    private void addScaled(double[] to, double factor, double[] from) {
        for (int column = 0; column < columns; column++) {
            to[column] += factor * from[column];
        }
    }
}
