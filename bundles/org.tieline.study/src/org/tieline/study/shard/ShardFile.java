package org.tieline.study.shard;

import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.tieline.base.AtomicFiles;
import org.tieline.base.EarlierFiles;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Product;
import org.tieline.model.ModelDigest;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;

/**
 * The pieces of one shard, after a header that says what they belong to. It is gzipped, so damage shows in its
 * checksum.
 *
 * @param identity by name, all that must be the same in the shards of one run
 * @param recipe the arguments by which the study is prepared again
 */
public record ShardFile(Path file, Shard shard, Map<String, String> identity, List<String> recipe) {
    static final String ENDING = ".shard";

    private static final String MAGIC = "Tieline shard 1";
    private static final List<String> KEYS = List.of("version of Tieline", "study", "seed", "solver", "input");

    static Map<String, String> identityOf(PreparedStudy study, RunOptions options) {
        return identityOf(List.of(
                Product.VERSION,
                study.study().getId(),
                Long.toString(options.seed()),
                options.solver(),
                ModelDigest.of(study.data())));
    }

    private static Map<String, String> identityOf(List<String> values) {
        Map<String, String> identity = new LinkedHashMap<>();
        IntStream.range(0, KEYS.size()).forEach(at -> identity.put(KEYS.get(at), values.get(at)));
        return identity;
    }

    /** Works out a shard. Its file appears in the folder only when it is whole. */
    public static Path write(Path folder, Shard shard, PreparedStudy study, RunOptions options, List<String> recipe) {
        Division division = Division.of(study, options);
        Path file = folder.resolve(shard.fileName());
        keepIfForeign(file, options);
        AtomicFiles.write(file, stream -> {
            try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(stream))) {
                out.writeUTF(MAGIC);
                out.writeInt(shard.number());
                out.writeInt(shard.count());
                Bytes.writeTexts(out, List.copyOf(identityOf(study, options).values()));
                Bytes.writeTexts(out, recipe);
                division.work(shard.first(division.count()), shard.end(division.count()), options, piece -> {
                    try {
                        Bytes.writeBlock(out, piece);
                    } catch (IOException e) {
                        throw InputException.cannotWrite(file, e);
                    }
                });
            }
        });
        return file;
    }

    private static void keepIfForeign(Path file, RunOptions options) {
        if (Files.isRegularFile(file) && !isShard(file)) {
            try {
                options.progress().note(EarlierFiles.note(file, Files.move(file, EarlierFiles.freeName(file))));
            } catch (IOException e) {
                throw InputException.cannotWrite(file, e);
            }
        }
    }

    /** By its first bytes alone. */
    public static boolean isShard(Path file) {
        try (DataInputStream in = open(file)) {
            return in.readUTF().equals(MAGIC);
        } catch (IOException notOne) {
            return false;
        }
    }

    /** @throws InputException unless the file is a whole shard */
    static ShardFile read(Path file) {
        try (DataInputStream whole = open(file);
                DataInputStream in = open(file)) {
            whole.transferTo(OutputStream.nullOutputStream());
            return readHeader(file, in);
        } catch (ZipException | EOFException | UTFDataFormatException e) {
            throw new InputException(
                    Place.of(file), "This is not a whole shard of this version of Tieline. Run that shard again.");
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        InputStream raw = Files.newInputStream(file);
        try {
            return new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw)));
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    private static ShardFile readHeader(Path file, DataInput in) throws IOException {
        if (!in.readUTF().equals(MAGIC)) {
            throw new ZipException();
        }
        return new ShardFile(
                file, new Shard(in.readInt(), in.readInt()), identityOf(Bytes.readTexts(in)), Bytes.readTexts(in));
    }

    /** Adds its share of so many pieces to a spool. */
    void copyTo(Spool spool, long pieces) {
        try (DataInputStream in = open(file)) {
            readHeader(file, in);
            for (long piece = shard.first(pieces); piece < shard.end(pieces); piece++) {
                spool.add(Bytes.readBlock(in));
            }
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }
}
