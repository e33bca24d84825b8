package org.tieline.model.meta;

/** Text that is no value of its field. The message gives the fault and the remedy; the caller knows the place. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadValueException(String problemAndRemedy) {
        super(problemAndRemedy);
    }
}
