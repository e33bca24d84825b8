package org.tieline.windrules.analysis;

import org.tieline.windrules.market.Terms;
import org.tieline.windrules.response.Strategy;

/** A rule and a response to run the fleet under. */
record Trial(Terms terms, Strategy strategy) {}
