import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The logic behind {@code build} and {@code build.cmd}, so that all systems share it. Java runs it from this source
 * file, before anything is built.
 */
public final class Build {
    private static final String USAGE = """
            Usage: build [COMMAND]

              all               build the product archives and the update site (the default)
              test              check format and lint, build everything and run all tests
              format            format the Java sources
              product           bring the product that the tieline script runs up to date
              benchmark [ARGS]  record time and memory per case; see docs/performance.md
              benchmark-ui      time the workbench on large grids; see docs/workbench.md
              sirius [ARGS]     build and test a product with Sirius from update sites; see docs/sirius.md
              maven ARGS        run Maven with the arguments
            """;
    private static final String MAVEN_VERSION = "3.9.16";
    private static final String DISPLAY_PACKAGES =
            "xvfb xauth xdotool openbox libgtk-3-0 fonts-dejavu-core adwaita-icon-theme";
    private static final List<String> SOURCES =
            List.of("pom.xml", ".mvn", "bundles", "features", "releng", "targetplatform");
    private static final Set<String> NOT_SOURCES = Set.of("target", "src-gen", "src_test", "lib");
    private static final String OS_NAME = System.getProperty("os.name");
    private static final boolean WINDOWS = OS_NAME.startsWith("Windows");
    private static final boolean MAC = OS_NAME.startsWith("Mac");
    private static final String SCRIPT_ENDING = WINDOWS ? ".cmd" : "";
    private static final List<String> PLATFORM = WINDOWS
            ? List.of("win32", "win32", "x86_64")
            : MAC ? List.of("macosx", "cocoa", "aarch64") : List.of("linux", "gtk", "x86_64");

    private final Path root;
    private final Path work;
    private final Path products;
    private final Path stamp;
    private ProcessBuilder.Redirect output = ProcessBuilder.Redirect.INHERIT;

    private List<String> wrapper = List.of();

    private Build(Path root) throws IOException {
        this.root = root;
        this.work = Files.createDirectories(root.resolve(".build"));
        this.products = root.resolve("releng/org.tieline.product/target/products");
        this.stamp = work.resolve("product.stamp");
    }

    /** The first argument is the project's root. */
    public static void main(String[] args) throws IOException, InterruptedException {
        // Maven must not outlive an interrupted build and go on writing.
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
        Build build = new Build(Path.of(args[0]).toRealPath());
        List<String> words = List.of(args);
        try (FileChannel lock =
                FileChannel.open(build.work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                System.err.println("Waiting for another build in this folder.");
                lock.lock();
            }
            build.run(args.length > 1 ? args[1] : "all", words.subList(Math.min(2, args.length), args.length));
        } catch (Failure e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private void run(String command, List<String> arguments) throws IOException, InterruptedException {
        switch (command) {
            case "all" -> {
                buildProduct(concat(List.of("verify", "-DskipTests"), arguments));
                System.out.println(
                        "The archives are in " + products + ", and the update site is in " + products.getParent());
            }
            case "test" -> {
                maven(List.of("--non-recursive", "spotless:check", "checkstyle:check"));
                Optional<String> lacking = prepareDisplay();
                if (lacking.isPresent() && "true".equals(System.getenv("CI"))) {
                    throw new Failure("CI skips nothing. " + lacking.get());
                }
                buildProduct(concat(List.of("verify", "-Dtieline.skipWorkbench=" + lacking.isPresent()), arguments));
                lacking.ifPresent(it -> System.out.println("Skipped: the tests in a running workbench. " + it));
            }
            case "benchmark-ui" -> {
                prepareDisplay().ifPresent(lacking -> {
                    throw new Failure(lacking);
                });
                buildProduct(List.of(
                        "verify",
                        "-Dtieline.skipWorkbench=false",
                        "-Dtest=WorkbenchBenchmark",
                        "-Dtieline.requireTests=false",
                        "-Dsurefire.failIfNoSpecifiedTests=false"));
                System.out.print(Files.readString(root.resolve("releng/org.tieline.ui.tests/target/benchmark.txt")));
            }
            case "sirius" -> buildWithSirius(arguments);
            case "format" -> maven(List.of("--non-recursive", "--quiet", "spotless:apply"));
            case "product" -> updateProduct();
            case "benchmark" -> {
                updateProduct();
                String java =
                        Path.of(System.getProperty("java.home"), "bin", "java").toString();
                String classPath = String.join(
                        File.pathSeparator,
                        root.resolve("releng/org.tieline.benchmarks/target/classes")
                                .toString(),
                        root.resolve("releng/org.tieline.testing/target/classes")
                                .toString(),
                        work.resolve("product/plugins") + File.separator + "*");
                execute(
                        concat(
                                List.of(
                                        java,
                                        "-cp",
                                        classPath,
                                        "org.tieline.benchmarks.Benchmark",
                                        work.resolve("product/tieline" + SCRIPT_ENDING)
                                                .toString()),
                                arguments),
                        root);
            }
            case "maven" -> maven(arguments);
            case "help", "--help", "-h" -> System.out.print(USAGE);
            default -> throw new Failure("There is no command '" + command + "'.\n\n" + USAGE);
        }
    }

    /**
     * Makes Maven run on a display of its own, since the workbench's tests move the real pointer. Returns what is
     * lacking for that, if anything is.
     */
    private Optional<String> prepareDisplay() throws InterruptedException {
        if (WINDOWS || MAC) {
            return Optional.of("They run on Linux only, under Xvfb.");
        }
        if (!hasDisplayTools() && System.getProperty("user.name").equals("root") && isOnPath("apt-get")) {
            System.out.println("Installing what the workbench's tests need: " + DISPLAY_PACKAGES);
            succeeds("apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq"
                    + " --no-install-recommends "
                    + DISPLAY_PACKAGES);
        }
        if (!hasDisplayTools()) {
            return Optional.of("They need Xvfb, xdotool, Openbox and GTK 3. On Debian or Ubuntu: sudo apt-get install "
                    + DISPLAY_PACKAGES);
        }
        wrapper = List.of("env", "-u", "WAYLAND_DISPLAY", "xvfb-run", "-a", "-s", "-screen 0 1600x1000x24");
        return Optional.empty();
    }

    private static boolean hasDisplayTools() throws InterruptedException {
        return Stream.of("xvfb-run", "xauth", "xdotool", "openbox").allMatch(Build::isOnPath)
                && succeeds("/sbin/ldconfig -p | grep -q libgtk-3.so");
    }

    private static boolean isOnPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    private static boolean succeeds(String script) throws InterruptedException {
        try {
            return new ProcessBuilder("/bin/sh", "-c", script)
                            .inheritIO()
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private void buildWithSirius(List<String> arguments) throws IOException, InterruptedException {
        Optional<String> lacking = prepareDisplay();
        maven(concat(
                List.of(
                        "clean",
                        "verify",
                        "-Psirius",
                        "-Dtieline.skipWorkbench=" + lacking.isPresent(),
                        "-Dtest=org.tieline.sirius.**.*Test",
                        "-Dtieline.requireTests=false",
                        "-Dsurefire.failIfNoSpecifiedTests=false",
                        "-Dtieline.os=" + PLATFORM.get(0),
                        "-Dtieline.ws=" + PLATFORM.get(1),
                        "-Dtieline.arch=" + PLATFORM.get(2),
                        "--also-make",
                        "--projects=:org.tieline.codegen,:org.tieline.testing,"
                                + ":org.tieline.sirius.tests,:org.tieline.sirius.product"),
                arguments));
        lacking.ifPresent(it -> System.out.println("Skipped: the tests in a running Sirius. " + it));
        System.out.println("The product is in " + root.resolve("releng/org.tieline.sirius.product/target/products"));
    }

    private void updateProduct() throws IOException, InterruptedException {
        if (Files.exists(stamp) && Files.readString(stamp).equals(sourceDigest())) {
            Files.setLastModifiedTime(stamp, FileTime.from(Instant.now()));
            return;
        }
        Path log = work.resolve("build.log");
        System.err.println(
                "Building Tieline. The first build downloads its libraries and takes some minutes. Log: " + log);
        Files.deleteIfExists(log);
        output = ProcessBuilder.Redirect.appendTo(log.toFile());
        try {
            buildProduct(List.of(
                    "package",
                    "-Dmaven.test.skip",
                    "-Dtieline.os=" + PLATFORM.get(0),
                    "-Dtieline.ws=" + PLATFORM.get(1),
                    "-Dtieline.arch=" + PLATFORM.get(2)));
        } catch (Failure e) {
            if (Files.exists(log)) {
                Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> line.matches("(\\[ERROR|\\d+\\. (ERROR|WARNING)).*"))
                        .limit(30)
                        .forEach(System.err::println);
            }
            throw e;
        } finally {
            output = ProcessBuilder.Redirect.INHERIT;
        }
    }

    /** Builds, and keeps this machine's product where the launcher finds it and a later failed build cannot harm it. */
    private void buildProduct(List<String> arguments) throws IOException, InterruptedException {
        String digest = sourceDigest();
        maven(concat(List.of("clean"), arguments));
        Path built = products.resolve("org.tieline.product")
                .resolve(String.join("/", PLATFORM))
                .resolve(MAC ? "Tieline.app/Contents/Eclipse" : "tieline");
        if (Files.isDirectory(built)) {
            Files.deleteIfExists(stamp);
            deleteTree(work.resolve("product"));
            Files.move(built, work.resolve("product"));
            warmUp();
            if (digest.equals(sourceDigest())) {
                Files.writeString(stamp, digest);
            }
        }
    }

    /** The product works without this, only more slowly. */
    private void warmUp() throws IOException, InterruptedException {
        if (SCRIPT_ENDING.isEmpty()) {
            new ProcessBuilder(work.resolve("product/tieline").toString(), "warm-up")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        }
    }

    private void maven(List<String> arguments) throws IOException, InterruptedException {
        List<String> maven = List.of(mavenScript().toString(), "--batch-mode", "--no-transfer-progress");
        execute(concat(concat(wrapper, maven), arguments), root);
    }

    /** Tycho needs Maven 3.9. Any Maven can fetch that, from whichever repository its settings name. */
    private Path mavenScript() throws IOException, InterruptedException {
        Path home = work.resolve("apache-maven-" + MAVEN_VERSION);
        if (!Files.isDirectory(home)) {
            Path scratch = work.resolve("fetch");
            deleteTree(scratch);
            // An empty .mvn keeps the older Maven from finding the project's, and so from loading Tycho.
            Files.createDirectories(scratch.resolve(".mvn"));
            execute(
                    List.of(
                            "mvn" + SCRIPT_ENDING,
                            "--batch-mode",
                            "--quiet",
                            "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:unpack",
                            "-Dartifact=org.apache.maven:apache-maven:" + MAVEN_VERSION + ":tar.gz:bin",
                            "-DoutputDirectory=" + scratch),
                    scratch);
            Files.move(scratch.resolve(home.getFileName()), home);
            deleteTree(scratch);
        }
        return home.resolve("bin/mvn" + SCRIPT_ENDING);
    }

    private void execute(List<String> command, Path folder) throws InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            if (builder.start().waitFor() != 0) {
                throw new Failure("The build failed.");
            }
        } catch (IOException e) {
            throw new Failure("Cannot start " + command.get(0) + ". The build needs Maven 3.8 or later on the PATH.");
        }
    }

    private String sourceDigest() throws IOException {
        CRC32 sum = new CRC32();
        for (String source : SOURCES) {
            addToDigest(root.resolve(source), sum);
        }
        return Long.toHexString(sum.getValue());
    }

    private void addToDigest(Path path, CRC32 sum) throws IOException {
        if (Files.isRegularFile(path)) {
            sum.update(root.relativize(path).toString().getBytes(StandardCharsets.UTF_8));
            sum.update(Files.readAllBytes(path));
            return;
        }
        try (Stream<Path> children = Files.list(path)) {
            for (Path child : children.sorted().toList()) {
                String name = child.getFileName().toString();
                if (!name.startsWith(".") && !NOT_SOURCES.contains(name)) {
                    addToDigest(child, sum);
                }
            }
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }
}
