package org.relnavbench.link;

import java.util.Comparator;
import java.util.OptionalLong;
import java.util.PriorityQueue;

/**
 * The handlers' only clock and timer. Tasks run in order of nominal time, then of creation, so a real timer that
 * fires late changes no decision. It is bounded by its users, which set at most two tasks for each message they hold.
 */
final class Schedule {
    private record Task(long dueNanos, long order, Runnable action) {}

    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::dueNanos).thenComparingLong(Task::order));
    private long created;
    private long nowNanos = Long.MIN_VALUE;

    long nowNanos() {
        return nowNanos;
    }

    void moveTo(long nanos) {
        nowNanos = Math.max(nowNanos, nanos);
    }

    void at(long dueNanos, Runnable action) {
        tasks.add(new Task(dueNanos, created++, action));
    }

    void cancel(Runnable action) {
        tasks.removeIf(task -> task.action().equals(action));
    }

    OptionalLong nextDueNanos() {
        return tasks.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(tasks.element().dueNanos());
    }

    /** Runs the first task if it is due at or before the limit, and says whether it was. */
    boolean runNext(long limitNanos) {
        if (tasks.isEmpty() || tasks.element().dueNanos() > limitNanos) {
            return false;
        }
        Task task = tasks.remove();
        moveTo(task.dueNanos());
        task.action().run();
        return true;
    }

    void clear() {
        tasks.clear();
    }
}
