package org.tieline.io.matpower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;

/**
 * Applies the statements with which distribution cases convert their units: {@code name = number}, {@code [...] =
 * idx_bus}, and {@code mpc.bus(:, columns) = mpc.bus(:, columns) / number}.
 */
final class CaseStatements {
    private static final Pattern TOKEN =
            Pattern.compile("\\G\\s*+((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?+|[A-Za-z][\\w.]*+|\\S)");
    private static final int LONGEST = 2000;
    /** What MATPOWER's index functions return, in their order. */
    private static final Map<String, List<Integer>> INDICES = Map.of(
            "idx_bus", List.of(1, 2, 3, 4, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17),
            "idx_brch", List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 12, 13, 20, 21),
            "idx_gen",
                    List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 22, 23, 24, 25, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21));

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
            Map.of("sqrt", Math::sqrt, "sin", Math::sin, "cos", Math::cos, "tan", Math::tan, "acos", Math::acos);

    private final Function<String, List<CaseRow>> matrices;
    private final Map<String, Double> variables = new HashMap<>(Map.of("pi", Math.PI));
    private final Deque<String> tokens = new ArrayDeque<>();

    /** @param matrices by their full name, such as {@code mpc.bus}; empty for any other */
    CaseStatements(Function<String, List<CaseRow>> matrices) {
        this.matrices = matrices;
    }

    /** Returns whether it is one of those forms. If not, nothing has changed. */
    boolean apply(String statement) {
        if (statement.length() > LONGEST) {
            return false;
        }
        tokens.clear();
        TOKEN.matcher(statement).results().forEach(it -> tokens.add(it.group(1)));
        try {
            if (take("[")) {
                nameIndices();
            } else {
                assign(next());
            }
            return true;
        } catch (NoSuchElementException otherForm) {
            return false;
        }
    }

    /** The value of arithmetic such as {@code 400/sqrt(3)}; empty if it is none, or not finite. */
    OptionalDouble evaluate(String expression) {
        tokens.clear();
        try {
            require(expression.length() <= LONGEST);
            TOKEN.matcher(expression).results().forEach(it -> tokens.add(it.group(1)));
            double value = sum();
            return tokens.isEmpty() && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NoSuchElementException otherForm) {
            return OptionalDouble.empty();
        }
    }

    private void nameIndices() {
        List<String> names = new ArrayList<>();
        while (!take("]")) {
            names.add(next());
            take(",");
        }
        require(take("="));
        List<Integer> indices = INDICES.getOrDefault(next(), List.of());
        require(tokens.isEmpty() && names.size() <= indices.size());
        IntStream.range(0, names.size()).forEach(at -> variables.put(names.get(at), (double) indices.get(at)));
    }

    private void assign(String name) {
        if (name.matches("[A-Za-z]\\w*") && take("=")) {
            double value = sum();
            require(tokens.isEmpty()
                    && Double.isFinite(value)
                    && matrices.apply(name + ".bus").isEmpty());
            variables.put(name, value);
            return;
        }
        List<Integer> targets = columnsOf(name);
        require(take("=") && take(name));
        List<Integer> sources = columnsOf(name);
        DoubleUnaryOperator scale = DoubleUnaryOperator.identity();
        while (!tokens.isEmpty()) {
            boolean times = take("*");
            require(times || take("/"));
            double operand = signed();
            require(Double.isFinite(operand) && (times || operand != 0));
            scale = scale.andThen(it -> times ? it * operand : it / operand);
        }
        require(sources.size() == targets.size());
        for (CaseRow row : matrices.apply(name)) {
            double[] scaled = sources.stream()
                    .mapToDouble(it -> row.values()[it - 1])
                    .map(scale)
                    .toArray();
            IntStream.range(0, scaled.length).forEach(at -> row.values()[targets.get(at) - 1] = scaled[at]);
        }
    }

    /** Reads {@code (:, [A B])} or {@code (:, A)}. */
    private List<Integer> columnsOf(String matrix) {
        require(!matrices.apply(matrix).isEmpty() && take("(") && take(":") && take(","));
        int width = matrices.apply(matrix).get(0).values().length;
        List<Integer> columns = new ArrayList<>();
        boolean several = take("[");
        do {
            columns.add(index(atom(), width));
        } while (several && (take(",") || !take("]")));
        require(take(")"));
        return columns;
    }

    private double sum() {
        double value = product();
        while (sees("+") || sees("-")) {
            value += next().equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = signed();
        while (sees("*") || sees("/")) {
            value = next().equals("*") ? value * signed() : value / signed();
        }
        return value;
    }

    /** As in MATLAB, a power binds tighter than a sign, and powers go from the left. */
    private double signed() {
        if (take("-")) {
            return -signed();
        }
        double value = atom();
        while (take("^")) {
            value = Math.pow(value, take("-") ? -atom() : atom());
        }
        return value;
    }

    private double atom() {
        String token = next();
        if (token.equals("(")) {
            double value = sum();
            require(take(")"));
            return value;
        }
        Double variable = variables.get(token);
        if (variable != null) {
            return variable;
        }
        DoubleUnaryOperator function = FUNCTIONS.get(token);
        if (function != null) {
            require(sees("("));
            return function.applyAsDouble(atom());
        }
        return matrices.apply(token).isEmpty() ? Numbers.parse(token).orElseThrow() : entry(matrices.apply(token));
    }

    private double entry(List<CaseRow> rows) {
        if (!take("(")) {
            require(rows.size() == 1 && rows.get(0).values().length == 1);
            return rows.get(0).values()[0];
        }
        double[] row = rows.get(index(sum(), rows.size()) - 1).values();
        require(take(","));
        double value = row[index(sum(), row.length) - 1];
        require(take(")"));
        return value;
    }

    private static int index(double value, int most) {
        require(value == Math.rint(value) && value >= 1 && value <= most);
        return (int) value;
    }

    private String next() {
        return tokens.removeFirst();
    }

    private boolean sees(String token) {
        return token.equals(tokens.peekFirst());
    }

    private boolean take(String token) {
        return sees(token) && next().equals(token);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new NoSuchElementException();
        }
    }
}
