package org.tieline.clearing;

import org.tieline.clearing.settings.SettingsPackage;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.clearing.setup.StageSetup;
import org.tieline.grid.Profile;
import org.tieline.model.ModelData;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Study;

/** The {@code market} study: the stages of a market design, run in turn and settled together. */
public final class StagedKind extends ClearingKind {
    public StagedKind() {
        super("market", SettingsPackage.Literals.STAGED_STUDY, "Market stages and settlement");
    }

    @Override
    public HonouredFields honoured(Study study) {
        MarketDesign design = ((MarketStudy) study).getMarketDesign();
        return MarketFields.production(
                MarketFields.commitment(design).and(MarketFields.STAGES, "market_stage: lead_minutes"), study);
    }

    @Override
    Job job(Study study, ModelData data, MarketSetup setup) {
        return new Job(StageSetup.of((MarketStudy) study, data, setup), Profile.constant(1), false);
    }
}
