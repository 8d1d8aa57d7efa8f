package org.relnavbench.app.feed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.loop.Input;
import org.relnavbench.nav.gps.GpsTime;

/** The one bounded queue between the edge threads and the loop. A lost input or a dead edge ends the run. */
final class InputQueue {
    private static final int CAPACITY = 16_384;

    /** What an edge thread does until the run ends. */
    interface Edge {
        void run() throws IOException, InterruptedException;
    }

    private final BlockingQueue<Input> inputs = new ArrayBlockingQueue<>(CAPACITY);
    private final AtomicReference<String> failure = new AtomicReference<>();
    private final List<Thread> threads = new ArrayList<>();
    private @Nullable Input held;

    void put(Input input) {
        if (!inputs.offer(input)) {
            fail("the loop fell " + CAPACITY + " inputs behind, and one was lost");
        }
    }

    void fail(String cause) {
        failure.compareAndSet(null, cause);
    }

    /** The next input that arrived by {@code deadline}, waiting at most the given time; null if there is none. */
    @Nullable
    Input poll(GpsTime deadline, long waitNanos) throws IOException, InterruptedException {
        if (held == null) {
            held = inputs.poll(waitNanos, TimeUnit.NANOSECONDS);
        }
        String cause = failure.get();
        if (cause != null) {
            throw new IOException(cause);
        }
        Input input = held;
        if (input == null || input.at().isAfter(deadline)) {
            return null;
        }
        held = null;
        return input;
    }

    List<Input> drain() {
        List<Input> rest = new ArrayList<>();
        if (held != null) {
            rest.add(held);
            held = null;
        }
        inputs.drainTo(rest);
        return rest;
    }

    void start(String name, Edge edge) {
        Thread thread = new Thread(
                () -> {
                    try {
                        edge.run();
                    } catch (IOException | InterruptedException | RuntimeException e) {
                        fail(name + ": " + (e.getMessage() == null ? e : e.getMessage()));
                    }
                },
                name);
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
    }

    /** Asks the edge threads to end. What they report from now on is never read. */
    void interruptEdges() {
        threads.forEach(Thread::interrupt);
    }
}
