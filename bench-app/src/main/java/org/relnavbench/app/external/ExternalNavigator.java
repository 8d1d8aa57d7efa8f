package org.relnavbench.app.external;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.external.Conversation.Heard;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.loop.SupervisedNavigator;
import org.relnavbench.app.scenario.Endpoint;
import org.relnavbench.app.scenario.UserNavigator;
import org.relnavbench.nav.crosslink.CrosslinkMessage;
import org.relnavbench.nav.estimation.RelativeSolution;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.nav.guidance.Thrust;

/**
 * A user's navigator during one run. After a late answer or a bad value it has failed but is still scored; after any
 * other fault it is out of step, and is dropped.
 */
final class ExternalNavigator implements SupervisedNavigator {
    private record Request(GpsTime time, long nanoTime) {}

    /** The navigator cannot be followed any further. */
    private static final class Breakdown extends Exception {
        private static final long serialVersionUID = 1;

        Breakdown(String cause) {
            super(cause);
        }
    }

    private final UserNavigator settings;
    private final SolutionCheck check = new SolutionCheck();
    private final StringBuilder unsent = new StringBuilder();
    /** More than one only in real time, while it is behind. */
    private final Deque<Request> unanswered = new ArrayDeque<>();

    private @Nullable Conversation conversation;
    private @Nullable Thread dropping;
    private @Nullable String fault;
    private String identity = "";
    private boolean realTime;
    private boolean hasAnswered;
    private double responseSeconds = Double.NaN;

    ExternalNavigator(UserNavigator settings) {
        this.settings = settings;
    }

    @Override
    public void start(boolean realTime) throws IOException {
        this.realTime = realTime;
        String subject = "navigator " + settings.name();
        Endpoint endpoint = settings.endpoint();
        String hashes;
        Conversation opened;
        try {
            hashes = ProgramFiles.hashes(settings);
            opened = Conversation.over(Transports.open(endpoint));
        } catch (BadInputException e) {
            throw new BadInputException(subject, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new IOException(subject + ": " + e.getMessage(), e);
        }
        try {
            identity = Greeting.exchange(opened, realTime, endpoint.isDevice(), settings.startTimeout())
                    + (hashes.isEmpty() ? "" : " (" + hashes + ")");
        } catch (IOException e) {
            opened.close(false);
            throw new IOException(
                    subject + " " + e.getMessage() + opened.transport().lastWords(), e);
        }
        conversation = opened;
    }

    @Override
    public void onEphemeris(Ephemeris ephemeris) {
        tell(InputLines.of(ephemeris));
    }

    @Override
    public void onChaserEpoch(ObservationEpoch epoch) {
        tell(InputLines.of(epoch));
    }

    @Override
    public void onTargetMessage(CrosslinkMessage message) {
        check.onMessage(message.epoch().timeTag());
        tell(InputLines.of(message));
    }

    @Override
    public void onThrust(Thrust thrust) {
        tell(InputLines.of(thrust));
    }

    /** In lock step a second's inputs go with its request, so that the response time holds all of its work. */
    private void tell(String lines) {
        if (conversation != null && realTime) {
            conversation.send(lines);
        } else if (conversation != null) {
            unsent.append(lines);
        }
    }

    @Override
    public Optional<RelativeSolution> solutionAt(GpsTime time) {
        responseSeconds = Double.NaN;
        Conversation open = conversation;
        if (open == null) {
            fail(time, "is not running");
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(ask(open, time)).flatMap(this::checked);
        } catch (Breakdown e) {
            fail(time, e.getMessage() + open.transport().lastWords());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(time, "was stopped with the bench");
        }
        conversation = null;
        // Beside the loop, which in real time has the other navigators' next second to see to.
        dropping = Conversation.daemon("navigator-drop", () -> open.close(false));
        dropping.start();
        return Optional.empty();
    }

    private @Nullable RelativeSolution ask(Conversation open, GpsTime time) throws Breakdown, InterruptedException {
        for (Heard heard = open.next(System.nanoTime()); heard != null; heard = open.next(System.nanoTime())) {
            take(open, heard);
        }
        Request oldest = unanswered.peek();
        Request request = new Request(time, System.nanoTime());
        unanswered.add(request);
        open.send(unsent.append(Fields.line(InputLines.SOLVE, time)).toString());
        unsent.setLength(0);
        if (oldest != null) {
            // It is still busy with an earlier second, and waiting for it again would hold up the loop.
            if (request.nanoTime() - oldest.nanoTime() > settings.timeout().toNanos()) {
                throw hang(open);
            }
            return null;
        }
        long limitNanos = (realTime ? settings.deadline() : settings.timeout()).toNanos();
        long deadline = request.nanoTime() + limitNanos;
        for (Heard heard = open.next(deadline); heard != null; heard = open.next(deadline)) {
            Answer answer = take(open, heard);
            if (heard.nanoTime() - deadline > 0) {
                break;
            }
            if (answer != null) {
                responseSeconds = (heard.nanoTime() - request.nanoTime()) / 1e9;
                return answer.solution();
            }
        }
        if (!realTime) {
            throw hang(open);
        }
        fail(time, "was late: no answer within the deadline of " + Fields.seconds(settings.deadline()));
        return null;
    }

    private Breakdown hang(Conversation open) {
        return new Breakdown("hung: " + (open.hasUnsentInput() ? "it stopped reading its input, and gave " : "")
                + "no answer within the timeout of " + Fields.seconds(settings.timeout()));
    }

    /** The answer to the oldest open request; null for the reply to a repeated greeting. */
    private @Nullable Answer take(Conversation open, Heard heard) throws Breakdown {
        if (heard.kind() == Conversation.Kind.END) {
            throw new Breakdown(open.transport().ending());
        }
        String quoted = "'" + Fields.printable(heard.text()) + "'";
        if (heard.kind() == Conversation.Kind.ENDLESS_LINE) {
            throw new Breakdown("sent a line of over " + Conversation.LONGEST_LINE_BYTES + " bytes: " + quoted);
        }
        Fields line = new Fields(heard.text());
        if (line.keyword().equals(Answer.ERROR)) {
            throw new Breakdown("reported an error: " + Fields.printable(line.rest()));
        }
        if (line.keyword().equals(Answer.READY)) {
            if (hasAnswered) {
                throw new Breakdown("restarted: it said READY again");
            }
            return null;
        }
        Answer answer;
        try {
            answer = Answer.parse(heard.text());
        } catch (IllegalArgumentException e) {
            throw new Breakdown("sent the unreadable line " + quoted + ": " + e.getMessage());
        }
        Request request = unanswered.poll();
        if (request == null || heard.nanoTime() - request.nanoTime() < 0) {
            throw new Breakdown("answered for " + answer.time() + " without being asked");
        }
        if (!answer.time().equals(request.time())) {
            throw new Breakdown("answered for the wrong second, " + answer.time());
        }
        hasAnswered = true;
        return answer;
    }

    private Optional<RelativeSolution> checked(RelativeSolution solution) {
        Optional<String> objection = check.objection(solution);
        objection.ifPresent(cause -> fail(solution.time(), cause));
        return objection.isPresent() ? Optional.empty() : Optional.of(check.steadied(solution));
    }

    private void fail(GpsTime time, String cause) {
        if (fault == null) {
            fault = "at " + time + " it " + cause;
        }
    }

    @Override
    public double responseSeconds() {
        return responseSeconds;
    }

    @Override
    public Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    @Override
    public String identity() {
        return identity;
    }

    @Override
    public void close() {
        if (conversation != null) {
            conversation.send(Fields.line(InputLines.END));
            conversation.close(unanswered.isEmpty());
            conversation = null;
        }
        if (dropping != null) {
            Conversation.join(dropping, Duration.ofSeconds(10));
        }
    }
}
