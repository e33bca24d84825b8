package org.tieline.windrules.analysis;

import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.Strategy;

/** A rule and a response to run the fleet under. */
record Trial(RuleTerms terms, Strategy strategy) {}
