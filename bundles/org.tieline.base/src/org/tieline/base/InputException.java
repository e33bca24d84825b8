package org.tieline.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something that the user can put right. Its message is shown as it is, with no stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The text says what is wrong and then what to change, in whole sentences. */
    public InputException(Place place, String problemAndRemedy) {
        super(place + ": " + problemAndRemedy);
    }

    public static InputException cannotRead(Path file, IOException cause) {
        String remedy =
                cause instanceof NoSuchFileException ? "Check the path." : "Check the path and its permissions.";
        return new InputException(Place.of(file), "Cannot be read: " + reason(cause) + ". " + remedy);
    }

    public static InputException cannotWrite(Path file, IOException cause) {
        return new InputException(
                Place.of(file),
                "Cannot be written: " + reason(cause)
                        + ". Close it in other programs, check the free space, or choose another place.");
    }

    static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        // Its message would name a hidden draft, and not the user's file.
        if (cause instanceof FileSystemException system && system.getReason() != null) {
            return String.valueOf(system.getReason());
        }
        return String.valueOf(cause.getMessage());
    }
}
