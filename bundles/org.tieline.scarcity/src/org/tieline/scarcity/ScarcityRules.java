package org.tieline.scarcity;

import org.eclipse.emf.ecore.EReference;
import org.tieline.adequacy.WeatherRules;
import org.tieline.adequacy.setup.Fuels;
import org.tieline.base.Wording;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.NetworkModel;
import org.tieline.model.market.ReserveDirection;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.validation.Problems;
import org.tieline.scarcity.settings.ErrorSource;
import org.tieline.scarcity.settings.ForecastError;
import org.tieline.scarcity.settings.ReserveDesign;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.scarcity.settings.SettingsPackage;

/** What must hold of a scarcity study beyond the ranges of its fields. */
record ScarcityRules(ScarcityStudy study, Model model, Problems problems) {
    private static final int HOURS_PER_DAY = 24;

    void check() {
        new WeatherRules(model.getGrid(), problems).check(study.getZoneWeather(), study.getOutageCurves());
        study.getRequirements().forEach(this::check);
        study.getForecastErrors().forEach(this::check);
        if (study.getBlockHours() > 0 && HOURS_PER_DAY % study.getBlockHours() != 0) {
            problems.error(
                    study,
                    SettingsPackage.Literals.SCARCITY_STUDY__BLOCK_HOURS,
                    "block_hours does not divide a day. Choose 1, 2, 3, 4, 6, 8, 12 or 24.");
        }
        if (study.getHistoricalStepPerMwh() > study.getHistoricalPenaltyPerMwh()) {
            problems.error(
                    study,
                    SettingsPackage.Literals.SCARCITY_STUDY__HISTORICAL_STEP_PER_MWH,
                    "historical_step_per_mwh is above historical_penalty_per_mwh. Make the curve fall.");
        }
        if (study.getDesign() == ReserveDesign.BLOCKS
                && study.getForecastErrors().stream().allMatch(it -> it.getHistory() == null)) {
            problems.error(
                    study,
                    SettingsPackage.Literals.SCARCITY_STUDY__DESIGN,
                    "The design blocks is made of past errors. Add a forecast error that has a history.");
        }
        if (!study.getRequirements().isEmpty()
                && (!study.getSubZones().isEmpty() || study.getSynchronisedMw() != null)) {
            problems.error(
                    study,
                    SettingsPackage.Literals.SCARCITY_STUDY__REQUIREMENTS,
                    "It names requirements, so sub_zones and synchronised_mw, which shape the presets, would do"
                            + " nothing. Empty one or the other.");
        }
    }

    private void check(ReserveRequirement requirement) {
        MarketDesign design =
                study.getMarketDesign() == null && !model.getMarketDesigns().isEmpty()
                        ? model.getMarketDesigns().get(0)
                        : study.getMarketDesign();
        ReserveProduct product = requirement.getProduct();
        String start = "The requirement " + Wording.quote(Metamodel.idOf(requirement));
        EReference feature = SettingsPackage.Literals.SCARCITY_STUDY__REQUIREMENTS;
        if (design == null || !design.getRequirements().contains(requirement)) {
            problems.error(study, feature, start + " belongs to another market design. Name one of the study's own.");
        } else if (product != null
                && (product.getDirection() != ReserveDirection.UP || product.getResponseMinutes() == null)) {
            problems.error(
                    study,
                    feature,
                    start + " cannot have a curve. Its product must be upward and have response_minutes.");
        } else if (requirement.isCountImports() && design.getNetwork() == NetworkModel.COPPER_PLATE) {
            problems.error(
                    study,
                    feature,
                    start
                            + " counts imports, which have no limit on a copper plate. Leave it out, or choose another"
                            + " network.");
        }
    }

    private void check(ForecastError error) {
        boolean normal = error.getMeanMw() != 0 || error.getSdMw() > 0 || error.getSdShare() > 0;
        ErrorSource source = error.getSource();
        if (normal == (error.getHistory() != null)) {
            problems.error(
                    error,
                    SettingsPackage.Literals.FORECAST_ERROR__HISTORY,
                    "It needs either a history or a mean and standard deviation. Give it one of the two.");
        } else if (source == ErrorSource.OUTAGES && (normal || error.getHorizonMinutes() != null)) {
            problems.error(
                    error,
                    SettingsPackage.Literals.FORECAST_ERROR__SOURCE,
                    "Outages are neither normal nor a random walk. Give it a history, and no horizon_minutes.");
        } else if (error.getSdShare() > 0 && source != ErrorSource.LOAD && !hasOutput(error)) {
            problems.error(
                    error,
                    SettingsPackage.Literals.FORECAST_ERROR__SD_SHARE,
                    "No generator in its zone has the fuel " + Wording.quote(source.getLiteral())
                            + ", so sd_share is a share of nothing. Set sd_mw instead.");
        }
    }

    private boolean hasOutput(ForecastError error) {
        return Fuels.inService(model.getGrid(), error.getSource().getLiteral()).stream()
                .anyMatch(it -> error.getZone() == null
                        || it.getBus() != null && it.getBus().getZone() == error.getZone());
    }
}
