package org.relnavbench.receiver.port;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.relnavbench.receiver.Records;
import org.relnavbench.receiver.ublox.UbxDecoder;
import org.relnavbench.testing.ExternalProgram;
import org.relnavbench.testing.SharedData;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReceiverPortTest {
    private static final int BAUD = 115_200;

    @TempDir
    Path folder;

    private Process socat;

    /** Joins two pseudo-terminals, "host" and "device", like a cable. */
    private void plugIn() throws IOException {
        ExternalProgram.assumeInstalled("socat");
        socat = new ProcessBuilder("socat", "-d", "-d", "pty,raw,echo=0,link=host", "pty,raw,echo=0,link=device")
                .directory(folder.toFile())
                .start();
        BufferedReader log = socat.errorReader();
        assertThat(log.lines().anyMatch(line -> line.contains("starting data transfer")))
                .isTrue();
    }

    @AfterEach
    void unplug() throws InterruptedException {
        if (socat != null) {
            socat.destroy();
            socat.waitFor();
        }
    }

    private ReceiverPort open(String name) throws IOException {
        return ReceiverPort.serial(folder.resolve(name).toString(), BAUD);
    }

    private static byte[] receive(ReceiverPort port, int length) throws IOException {
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        byte[] buffer = new byte[1000];
        while (received.size() < length) {
            received.write(buffer, 0, port.read(buffer));
        }
        return received.toByteArray();
    }

    private static int readUntilNotQuiet(ReceiverPort port) {
        try {
            int count;
            do {
                count = port.read(new byte[16]);
            } while (count == 0);
            return count;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void realCaptureCrossesASerialLineWhichIsThenUnplugged() throws Exception {
        Path capture = SharedData.path("captures/ublox/f9p_20230919.ubx");
        byte[] bytes = Files.readAllBytes(capture);
        plugIn();
        try (ReceiverPort host = open("host");
                ReceiverPort device = open("device")) {
            assertThat(host.read(new byte[16])).isZero();
            CompletableFuture<Void> sending = CompletableFuture.runAsync(() -> {
                try {
                    device.write(bytes);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            byte[] received = receive(host, bytes.length);
            sending.join();
            assertThat(received).isEqualTo(bytes);
            assertThat(Records.decode(new UbxDecoder(null), received, () -> 1000))
                    .isEqualTo(Records.read(capture));

            unplug();
            assertThat(readUntilNotQuiet(host)).isEqualTo(-1);
            assertThat(host.read(new byte[16])).isEqualTo(-1);
            assertThatThrownBy(() -> device.write(bytes)).hasMessageContaining("unplugged");
        }
    }

    @Test
    void serialPortIsBusyUntilClosedAndClosingEndsARead() throws IOException {
        plugIn();
        ReceiverPort first = open("host");
        CompletableFuture<Integer> reading = CompletableFuture.supplyAsync(() -> readUntilNotQuiet(first));
        assertThatThrownBy(() -> open("host")).hasMessageContaining("host: it is in use");
        first.close();
        assertThat(reading.join()).isEqualTo(-1);
        try (ReceiverPort second = open("host")) {
            assertThat(second.read(new byte[16])).isZero();
        }
    }

    @Test
    void wrongSerialPathIsExplained() throws IOException {
        assertThatThrownBy(() -> open("absent")).hasMessageContaining("absent: it does not exist");
        Files.createFile(folder.resolve("plain"));
        assertThatThrownBy(() -> open("plain")).hasMessageContaining("plain: it is not a serial device");
    }

    @Test
    void tcpCarriesBothWaysUntilThePeerLeaves() throws IOException {
        InetSocketAddress address;
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = (InetSocketAddress) server.getLocalSocketAddress();
            try (ReceiverPort port = ReceiverPort.tcp(address)) {
                try (Socket device = server.accept()) {
                    assertThat(port.read(new byte[16])).isZero();
                    port.write(new byte[] {1, 2});
                    assertThat(device.getInputStream().readNBytes(2)).containsExactly(1, 2);
                    device.getOutputStream().write(new byte[] {3, 4, 5});
                    assertThat(receive(port, 3)).containsExactly(3, 4, 5);
                }
                assertThat(readUntilNotQuiet(port)).isEqualTo(-1);
            }
        }
    }

    @Test
    void refusedConnectionNamesTheAddress() throws IOException {
        try (Socket notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            InetSocketAddress address = (InetSocketAddress) notListening.getLocalSocketAddress();
            assertThatThrownBy(() -> ReceiverPort.tcp(address))
                    .hasMessageStartingWith("cannot connect to the receiver at ")
                    .hasMessageContaining(":" + address.getPort());
        }
    }
}
