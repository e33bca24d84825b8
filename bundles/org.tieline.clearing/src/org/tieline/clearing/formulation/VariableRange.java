package org.tieline.clearing.formulation;

import java.util.List;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Variable;

/** The run of variables, and the constant cost, that one part has added to a program. */
public record VariableRange(int first, int end, double constantCostPerH) {
    /** All that is there before the part. */
    public static VariableRange at(Program program) {
        return new VariableRange(0, program.variables().size(), program.constantCost());
    }

    public VariableRange upToNow(Program program) {
        return new VariableRange(end, program.variables().size(), program.constantCost() - constantCostPerH);
    }

    public List<Variable> variables(Program program) {
        return List.copyOf(program.variables().subList(first, end));
    }

    public Linear costPerH(Program program) {
        Linear.Sum sum = new Linear.Sum().add(1, Linear.of(constantCostPerH));
        variables(program).forEach(variable -> sum.add(variable.cost(), Linear.of(variable)));
        return sum.toLinear();
    }
}
