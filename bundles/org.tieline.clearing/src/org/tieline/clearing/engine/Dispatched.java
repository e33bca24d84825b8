package org.tieline.clearing.engine;

import java.util.List;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.formulation.WindowProgram;

/**
 * A window solved with its commitment fixed.
 *
 * @param cost its whole objective, as money
 */
record Dispatched(Form form, List<Volumes> volumes, WindowProgram.Priced priced, double cost, boolean modesFixed) {}
