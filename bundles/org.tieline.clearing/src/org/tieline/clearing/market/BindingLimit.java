package org.tieline.clearing.market;

import org.tieline.grid.Flowgate;

/** A flowgate with a shadow price: positive when it is held back in its forward direction, negative in the other. */
public record BindingLimit(Flowgate gate, double shadowPerMwh) {}
