package org.tieline.tests.kit;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.tieline.study.ReportPicture;
import org.tieline.study.StudyRun;

/** Draws for the runs that have no tables. */
public final class TestPicture implements ReportPicture {
    /** A model of this name fails as ImageIO does in a small heap. */
    public static final String TOO_LARGE = "too large to draw";

    @Override
    public Optional<Picture> draw(StudyRun run) {
        if (TOO_LARGE.equals(run.input().data().model().getName())) {
            throw new UncheckedIOException(new IOException(new OutOfMemoryError()));
        }
        return run.result().tables().isEmpty() ? Optional.of(new Picture("Network", png())) : Optional.empty();
    }

    public static byte[] png() {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }
}
