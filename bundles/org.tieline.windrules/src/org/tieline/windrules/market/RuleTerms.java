package org.tieline.windrules.market;

import org.tieline.base.Numbers;
import org.tieline.windrules.settings.DeadbandBasis;
import org.tieline.windrules.settings.RampReference;
import org.tieline.windrules.settings.WindRule;

/**
 * A rule with its settings.
 *
 * @param level the rule's own number: the fee per MWh, the tariff per MW-month, the ramp limit or the deadband
 */
public record RuleTerms(WindRule rule, double level, double multiplier, RampReference reference, DeadbandBasis basis) {
    /** The 2,920 quarter hours of the paper's equation 3. */
    public static final double HOURS_PER_MONTH = 730;

    public RuleTerms with(WindRule otherRule, double otherLevel, double otherMultiplier) {
        return new RuleTerms(otherRule, otherLevel, otherMultiplier, reference, basis);
    }

    /** Whether there is a band of output, outside which the plant pays. */
    public boolean hasBand() {
        return rule == WindRule.RAMP_UP || rule == WindRule.RAMP_BOTH || rule == WindRule.FORECAST;
    }

    public double feePerMwh() {
        return rule == WindRule.FEE ? level : 0;
    }

    public double tariffPerMwHour() {
        return rule == WindRule.TARIFF ? level / HOURS_PER_MONTH : 0;
    }

    /** The part of the deadband that does not move with the forecast. */
    public double fixedDeadbandMw(Plant plant) {
        return basis == DeadbandBasis.CAPACITY ? level * plant.capacityMw() : 0;
    }

    /** The part of the deadband that is a share of the forecast. */
    public double relativeDeadband() {
        return basis == DeadbandBasis.FORECAST ? level : 0;
    }

    /** The settings that count, as the user would give them. */
    public String parameters() {
        String penalty = ", penalty_multiplier " + Numbers.brief(multiplier);
        return switch (rule) {
            case NONE -> "";
            case FEE -> "fee_per_mwh " + Numbers.brief(level);
            case TARIFF -> "tariff_per_mw_month " + Numbers.brief(level);
            case RAMP_UP, RAMP_BOTH -> "ramp_limit " + Numbers.brief(level) + penalty;
            case FORECAST -> "deadband " + Numbers.brief(level) + penalty;
        };
    }
}
