package org.tieline.acceptance;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real Slurm of one node on 127.0.0.1, with its own key, ports and state in a folder. */
final class LocalSlurm implements AutoCloseable {
    private static final List<String> DAEMONS = List.of("/usr/sbin/munged", "/usr/sbin/slurmctld", "/usr/sbin/slurmd");
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Path folder;
    private final Deque<Process> daemons = new ArrayDeque<>();

    LocalSlurm(Path folder) {
        this.folder = folder;
    }

    static boolean isInstalled() {
        return Stream.concat(DAEMONS.stream(), Stream.of("/usr/bin/sbatch"))
                .allMatch(it -> Files.isExecutable(Path.of(it)));
    }

    /** What leads Slurm's commands to this cluster and to no other. */
    Map<String, String> environment() {
        return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
    }

    void start() throws IOException, InterruptedException {
        Files.write(folder.resolve("key"), SecureRandom.getSeed(32));
        Files.setPosixFilePermissions(folder.resolve("key"), PosixFilePermissions.fromString("rw-------"));
        Files.createDirectory(folder.resolve("state"));
        Files.createDirectory(folder.resolve("spool"));
        Files.writeString(folder.resolve("slurm.conf"), configuration() + listening());
        launch(
                DAEMONS.get(0),
                "--foreground",
                "--force",
                "--key-file=" + folder.resolve("key"),
                "--socket=" + folder.resolve("munge"),
                "--pid-file=" + folder.resolve("munge.pid"),
                "--seed-file=" + folder.resolve("munge.seed"));
        await("munge", () -> Files.exists(folder.resolve("munge")));
        launch(DAEMONS.get(1), "-D");
        launch(DAEMONS.get(2), "-D", "-N", "node");
        await("the node", () -> ask("sinfo", "--noheader", "--format=%T").equals("idle"));
    }

    private String configuration() throws IOException {
        try (ServerSocket controller = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket node = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return """
                    ClusterName=test
                    SlurmctldHost=localhost(127.0.0.1)
                    SlurmctldPort=%2$d
                    SlurmdPort=%3$d
                    SlurmUser=%4$s
                    SlurmdUser=%4$s
                    AuthType=auth/munge
                    AuthInfo=socket=%1$s/munge
                    StateSaveLocation=%1$s/state
                    SlurmdSpoolDir=%1$s/spool
                    SlurmctldPidFile=%1$s/slurmctld.pid
                    SlurmdPidFile=%1$s/slurmd.pid
                    ProctrackType=proctrack/linuxproc
                    TaskPlugin=task/none
                    MpiDefault=none
                    MailProg=/bin/true
                    SelectType=select/cons_tres
                    SelectTypeParameters=CR_CPU
                    SchedulerParameters=batch_sched_delay=0,sched_interval=1
                    SlurmdParameters=config_overrides
                    NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=2
                    PartitionName=all Nodes=node Default=YES State=UP
                    """.formatted(
                            folder, controller.getLocalPort(), node.getLocalPort(), System.getProperty("user.name"));
        }
    }

    /** Slurm listens on all addresses or on that of the host's short name, which serves only if it is 127.0.0.1. */
    private String listening() throws IOException {
        try {
            return InetAddress.getByName(ask("hostname", "-s")).getHostAddress().equals("127.0.0.1")
                    ? "CommunicationParameters=NoCtldInAddrAny,NoInAddrAny\n"
                    : "";
        } catch (UnknownHostException e) {
            return "";
        }
    }

    private void launch(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
        builder.environment().putAll(environment());
        daemons.push(builder.start());
    }

    private String ask(String... command) throws IOException {
        return new String(
                        Commands.start(folder, environment(), List.of(command))
                                .getInputStream()
                                .readAllBytes(),
                        StandardCharsets.UTF_8)
                .strip();
    }

    void awaitEmptyQueue() throws IOException, InterruptedException {
        await("the jobs", () -> ask("squeue", "--noheader").isEmpty());
    }

    private void await(String what, Condition condition) throws IOException, InterruptedException {
        Instant end = Instant.now().plus(PATIENCE);
        while (!condition.holds()) {
            if (Instant.now().isAfter(end) || !daemons.stream().allMatch(Process::isAlive)) {
                throw new AssertionError(
                        "Waited in vain for " + what + ":\n" + Files.readString(folder.resolve("log")));
            }
            Thread.sleep(200);
        }
    }

    @FunctionalInterface
    private interface Condition {
        boolean holds() throws IOException;
    }

    @Override
    public void close() {
        for (Process daemon : daemons) {
            daemon.destroy();
            daemon.onExit()
                    .completeOnTimeout(daemon, 10, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
    }
}
