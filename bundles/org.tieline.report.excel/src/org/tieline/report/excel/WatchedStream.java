package org.tieline.report.excel;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Remembers why a write failed. POI replaces that reason with one of its own as it tries to close the file. */
final class WatchedStream extends OutputStream {
    private final OutputStream out;
    private Optional<IOException> failure = Optional.empty();

    WatchedStream(OutputStream out) {
        this.out = out;
    }

    Optional<IOException> failure() {
        return failure;
    }

    @Override
    public void write(int value) throws IOException {
        watch(() -> out.write(value));
    }

    @Override
    public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
        watch(() -> out.write(bytes, offset, length));
    }

    @Override
    public void flush() throws IOException {
        watch(out::flush);
    }

    @Override
    public void close() throws IOException {
        watch(out::close);
    }

    private void watch(Step step) throws IOException {
        try {
            step.run();
        } catch (IOException e) {
            failure = failure.or(() -> Optional.of(e));
            throw e;
        }
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }
}
