package org.relnavbench.app.input;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Carries warnings about how a file was read from deep in a reader to whoever runs the command. */
public final class Doubts {
    private static final ThreadLocal<@Nullable Consumer<String>> LISTENER = new InheritableThreadLocal<>();

    private Doubts() {}

    /** The listener hears each doubt once, from this thread and those that it starts. */
    public static int toldTo(Consumer<String> listener, IntSupplier command) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        LISTENER.set(doubt -> {
            if (told.add(doubt)) {
                listener.accept(doubt);
            }
        });
        try {
            return command.getAsInt();
        } finally {
            LISTENER.remove();
        }
    }

    static void report(String doubt) {
        Consumer<String> listener = LISTENER.get();
        if (listener != null) {
            listener.accept(doubt);
        }
    }
}
