package org.tieline.optimization.highs;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** The functions of {@code highs_c_api.h} that are used, without their prefix. {@code HighsInt} has 32 bits. */
public final class HighsLibrary {
    private static final Optional<String> LOAD_FAULT = load();

    private HighsLibrary() {}

    private static Optional<String> load() {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        String resource = "/natives/ortools-" + Platform.RESOURCE_PREFIX + "/" + name;
        if (HighsLibrary.class.getResource(resource) == null) {
            return Optional.of("there is no build of it for " + Platform.RESOURCE_PREFIX);
        }
        try {
            File file = Native.extractFromResourcePath(resource, HighsLibrary.class.getClassLoader());
            FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
            Native.register(
                    HighsLibrary.class,
                    NativeLibrary.getInstance(
                            file.getAbsolutePath(), Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed)));
            // JNA unpacks into the user's own cache, where code may run even if the temporary folder forbids it.
            // A loaded library needs no file, except on Windows, so a killed run leaves no copy behind.
            if (file.getName().startsWith("jna") && !Platform.isWindows()) {
                file.delete();
            }
            if (Platform.isLinux()) {
                sendPrintfToStandardError();
            }
            return Optional.empty();
        } catch (IOException | LinkageError e) {
            return Optional.of(
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(e.toString()));
        }
    }

    /**
     * HiGHS 1.12 prints a stray line in some searches, whatever its options. Java does not write through C's streams.
     */
    private static void sendPrintfToStandardError() {
        NativeLibrary process = NativeLibrary.getProcess();
        process.getGlobalVariableAddress("stdout")
                .setPointer(0, process.getGlobalVariableAddress("stderr").getPointer(0));
    }

    /** Why the library cannot be used on this machine, if it cannot. */
    public static Optional<String> loadFault() {
        return LOAD_FAULT;
    }

    public static String loadedVersion() {
        return version();
    }

    private static native String version();

    static native Pointer create();

    static native void destroy(Pointer highs);

    static native int setBoolOptionValue(Pointer highs, String option, int value);

    static native int setIntOptionValue(Pointer highs, String option, int value);

    static native int setDoubleOptionValue(Pointer highs, String option, double value);

    static native int setStringOptionValue(Pointer highs, String option, String value);

    static native int addCols(
            Pointer highs,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int entryCount,
            int[] starts,
            int[] rows,
            double[] values);

    static native int addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entryCount,
            int[] starts,
            int[] columns,
            double[] values);

    static native int changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

    static native int changeColsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    static native int changeRowsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    static native int changeColIntegrality(Pointer highs, int column, int integrality);

    static native int changeObjectiveOffset(Pointer highs, double offset);

    static native int setSolution(
            Pointer highs,
            double[] values,
            @Nullable Pointer activities,
            @Nullable Pointer reducedCosts,
            @Nullable Pointer duals);

    static native int getIntInfoValue(Pointer highs, String info, int[] value);

    static native int getDoubleInfoValue(Pointer highs, String info, double[] value);

    static native int setCallback(Pointer highs, Listener listener, @Nullable Pointer userData);

    static native int startCallback(Pointer highs, int type);

    static native int clearModel(Pointer highs);

    static native int clearSolver(Pointer highs);

    static native int run(Pointer highs);

    static native int getModelStatus(Pointer highs);

    static native int getSolution(
            Pointer highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);

    /** HiGHS stops if the first int of {@code dataIn} is set. */
    public interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
    }
}
