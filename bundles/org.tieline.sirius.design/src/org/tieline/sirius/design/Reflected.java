package org.tieline.sirius.design;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A class that is not there at compile time. Methods are chosen by name and by the arguments that they accept. */
record Reflected(Class<?> type) {
    static Reflected named(String name) {
        try {
            return new Reflected(Class.forName(name));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("This version of Sirius has no " + name, e);
        }
    }

    Object constant(String name) {
        try {
            return type.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    Object create(Object... arguments) {
        try {
            for (Constructor<?> constructor : type.getConstructors()) {
                if (accepts(constructor, arguments)) {
                    return Optional.<Object>ofNullable(constructor.newInstance(arguments))
                            .orElseThrow();
                }
            }
            throw new NoSuchMethodException("new");
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** @param receiver null for a static method */
    Optional<Object> call(@Nullable Object receiver, String name, Object... arguments) {
        try {
            for (Method method : type.getMethods()) {
                if (method.getName().equals(name) && accepts(method, arguments)) {
                    return Optional.ofNullable(method.invoke(receiver, arguments));
                }
            }
            throw new NoSuchMethodException(name);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Calls a method of the object that the class holds in its field {@code INSTANCE}. */
    Optional<Object> callInstance(String name, Object... arguments) {
        return call(constant("INSTANCE"), name, arguments);
    }

    private static boolean accepts(Executable method, Object... arguments) {
        Class<?>[] wanted = method.getParameterTypes();
        return wanted.length == arguments.length
                && IntStream.range(0, wanted.length)
                        .allMatch(i -> MethodType.methodType(wanted[i])
                                .wrap()
                                .returnType()
                                .isInstance(arguments[i]));
    }

    private RuntimeException failure(ReflectiveOperationException fault) {
        Throwable cause = fault instanceof InvocationTargetException ? fault.getCause() : fault;
        return cause instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException(type.getSimpleName() + " failed: " + cause, cause);
    }
}
