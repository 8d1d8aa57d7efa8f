package org.relnavbench.nav.internal.math;

import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.geometry.Vector3;

/** Between {@link Vector3} and EJML. */
public final class Matrices {
    private Matrices() {}

    /** The vectors one above the other, as a column. */
    public static SimpleMatrix column(Vector3... vectors) {
        SimpleMatrix matrix = rows(vectors);
        matrix.reshape(3 * vectors.length, 1);
        return matrix;
    }

    /** A matrix with a row for each vector. */
    public static SimpleMatrix rows(Vector3... vectors) {
        SimpleMatrix matrix = new SimpleMatrix(vectors.length, 3);
        for (int row = 0; row < vectors.length; row++) {
            matrix.setRow(row, 0, vectors[row].x(), vectors[row].y(), vectors[row].z());
        }
        return matrix;
    }

    /** Three elements of a column, from {@code first} on. */
    public static Vector3 vector(SimpleMatrix column, int first) {
        return new Vector3(column.get(first), column.get(first + 1), column.get(first + 2));
    }

    public static SimpleMatrix isotropic(double variance) {
        return SimpleMatrix.diag(variance, variance, variance);
    }

    public static SimpleMatrix outer(Vector3 vector) {
        return rows(vector.times(vector.x()), vector.times(vector.y()), vector.times(vector.z()));
    }

    /** The matrix that takes {@code v} to {@code vector × v}. */
    public static SimpleMatrix cross(Vector3 vector) {
        return new SimpleMatrix(
                3, 3, true, 0, -vector.z(), vector.y(), vector.z(), 0, -vector.x(), -vector.y(), vector.x(), 0);
    }

    /** The 6x6 matrix of four 3x3 blocks. */
    public static SimpleMatrix blocks(
            SimpleMatrix upperLeft, SimpleMatrix upperRight, SimpleMatrix lowerLeft, SimpleMatrix lowerRight) {
        SimpleMatrix matrix = new SimpleMatrix(6, 6);
        matrix.insertIntoThis(0, 0, upperLeft);
        matrix.insertIntoThis(0, 3, upperRight);
        matrix.insertIntoThis(3, 0, lowerLeft);
        matrix.insertIntoThis(3, 3, lowerRight);
        return matrix;
    }

    /** The covariance of {@code map · x}, given that of {@code x}. */
    public static SimpleMatrix transform(SimpleMatrix map, SimpleMatrix covariance) {
        return map.mult(covariance).mult(map.transpose());
    }
}
