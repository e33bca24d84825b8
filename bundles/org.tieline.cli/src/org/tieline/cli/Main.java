package org.tieline.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.tieline.base.InputException;
import org.tieline.base.Product;
import org.tieline.base.Shortage;
import org.tieline.base.Wording;
import org.tieline.study.NoSolutionException;
import picocli.CommandLine;

/** Runs one command, and turns its outcome into an exit status. */
public final class Main {
    static final int DONE = 0;
    static final int PRODUCT_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_SOLUTION = 3;

    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(new PrintWriter(System.out, true), new PrintWriter(System.err, true), args));
    }

    /** Returns the exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands = new CommandLine(new TielineCommand())
                .setOut(out)
                .setErr(err)
                // A file whose name starts with @ is a file, not a list of arguments.
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, arguments) -> reportUsage(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err));
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError | InternalError e) {
            return report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int reportUsage(CommandLine.ParameterException fault, PrintWriter err) {
        CommandLine command = fault.getCommandLine();
        String message = String.valueOf(fault.getMessage()) + ".";
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String option = unmatched.getUnmatched().get(0).split("=")[0];
            message = "There is no option " + Wording.quote(option) + ". "
                    + Wording.suggest(
                            option, command.getCommandSpec().optionsMap().keySet());
        }
        err.println("Error: " + message + " See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Throwable fault, PrintWriter err) {
        if (fault instanceof InputException || fault instanceof NoSolutionException) {
            err.println("Error: " + fault.getMessage());
            return fault instanceof InputException ? BAD_INPUT : NO_SOLUTION;
        }
        Optional<String> shortage = Shortage.describe(fault);
        if (shortage.isPresent()) {
            err.println("Error: " + shortage.get());
            return Shortage.isOfMemory(fault) ? PRODUCT_FAULT : BAD_INPUT;
        }
        err.println("Error: This is a fault of Tieline " + Product.VERSION
                + ". Please report it, with the input and the lines below.");
        fault.printStackTrace(err);
        return PRODUCT_FAULT;
    }
}
