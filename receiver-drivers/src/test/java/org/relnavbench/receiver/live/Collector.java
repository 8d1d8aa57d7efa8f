package org.relnavbench.receiver.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Keeps what a live receiver hands over, and lets a test wait for it. */
final class Collector implements LiveReceiver.Listener {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final BlockingQueue<ReceiverState> states = new LinkedBlockingQueue<>();

    @Override
    public synchronized void received(byte[] chunk) {
        bytes.writeBytes(chunk);
        notifyAll();
    }

    @Override
    public void stateChanged(ReceiverState state) {
        states.add(state);
    }

    synchronized byte[] bytes() {
        return bytes.toByteArray();
    }

    /** Waits until these are the last bytes that have come. */
    synchronized void awaitEnding(byte[] end) throws InterruptedException {
        while (bytes.size() < end.length
                || !Arrays.equals(bytes(), bytes.size() - end.length, bytes.size(), end, 0, end.length)) {
            wait();
        }
    }

    void expect(ReceiverState... next) throws InterruptedException {
        for (ReceiverState state : next) {
            assertThat(states.take()).isEqualTo(state);
        }
    }

    boolean hasNoMoreStates() {
        return states.isEmpty();
    }
}
