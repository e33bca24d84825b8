package org.tieline.model;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.model.core.Element;
import org.tieline.model.core.FillRule;
import org.tieline.model.core.Quantity;
import org.tieline.model.core.Series;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeSeries;

/**
 * A SHA-256 of what a model says: every value in it and in its series. Diagram positions and the names of files do not
 * count, so it stays the same when a model is rearranged, moved or imported again.
 */
public final class ModelDigest {
    private ModelDigest() {}

    public static String of(ModelData data) {
        MessageDigest sha = newSha256();
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), sha)))) {
            write(data.model(), data, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HexFormat.of().formatHex(sha.digest());
    }

    /** The SHA-256 of a file's bytes, as {@code sha256sum} prints it. */
    public static String ofFile(Path file) {
        MessageDigest sha = newSha256();
        try (InputStream in = Files.newInputStream(file)) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha));
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
        return HexFormat.of().formatHex(sha.digest());
    }

    private static void write(EObject object, ModelData data, DataOutputStream out) throws IOException {
        write(object.eClass().getName(), out);
        if (object instanceof Series series) {
            write(series.getId(), out);
            write(data.values(series), out);
            if (series.getQuantity() == Quantity.ENERGY || series.getFill() != FillRule.NONE) {
                write(series.getQuantity() + " " + series.getFill(), out);
            }
            if (series.isInterpolate()) {
                write("interpolated", out);
            }
            return;
        }
        // Defaults are left out, so that a field added to the metamodel does not change old digests.
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature) && !Field.isLayout(feature)) {
                write(feature.getName(), out);
                Object value = object.eGet(feature);
                for (Object one : value instanceof List<?> many ? many : List.of(value)) {
                    writeValue(object, one, data, out);
                }
            }
        }
        out.writeInt(-1);
    }

    private static void writeValue(EObject owner, @Nullable Object value, ModelData data, DataOutputStream out)
            throws IOException {
        if (value instanceof EObject child && child.eContainer() == owner) {
            write(child, data, out);
        } else if (value instanceof Double number) {
            out.writeDouble(number);
        } else {
            write(value instanceof Element element ? Metamodel.idOf(element) : String.valueOf(value), out);
        }
    }

    private static void write(TimeSeries series, DataOutputStream out) throws IOException {
        out.writeLong(series.axis().start().toInstant().toEpochMilli());
        out.writeLong(series.axis().step().toMillis());
        out.writeInt(series.axis().count());
        for (int interval = 0; interval < series.axis().count(); interval++) {
            out.writeDouble(series.value(interval));
        }
    }

    private static void write(String text, DataOutputStream out) throws IOException {
        out.writeInt(text.length());
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
