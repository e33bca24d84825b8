package org.tieline.windrules.analysis;

import java.util.List;

/**
 * An outcome with its output over time.
 *
 * @param outputsMw by plant
 * @param spectrum of the total
 */
public record Trace(WindTrialResult outcome, List<double[]> outputsMw, double[] totalMw, PowerSpectrum spectrum) {}
