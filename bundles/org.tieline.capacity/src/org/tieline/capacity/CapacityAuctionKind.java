package org.tieline.capacity;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.capacity.auction.AuctionClearing;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.capacity.auction.PivotalScreen;
import org.tieline.capacity.report.AuctionReport;
import org.tieline.capacity.settings.BlockRule;
import org.tieline.capacity.settings.CapacityAuctionStudy;
import org.tieline.capacity.settings.SettingsPackage;
import org.tieline.capacity.setup.AccreditedFleet;
import org.tieline.capacity.setup.AuctionSetup;
import org.tieline.model.ModelData;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.study.FieldGroups;
import org.tieline.study.RunOptions;
import org.tieline.study.Studies;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code capacity-auction} study: what capacity costs, who sells it and who pays. */
public final class CapacityAuctionKind extends StudyKind {
    public CapacityAuctionKind() {
        super("capacity-auction", SettingsPackage.Literals.CAPACITY_AUCTION_STUDY);
    }

    /** Where the grid offers, all that the adequacy run or the market run uses. */
    @Override
    public HonouredFields honoured(Study study) {
        CapacityAuctionStudy settings = (CapacityAuctionStudy) study;
        if (!AuctionSetup.gridOffers(settings)) {
            return HonouredFields.of(FieldGroups.SITES)
                    .butNot(
                            "Only the capacity_offers are cleared. Set adequacy_study to let the grid offer too.",
                            "grid: generators storage loads");
        }
        MarketStudy market = (MarketStudy) copyOrDefault(settings.getEarningsStudy(), "dispatch");
        if (market.getMarketDesign() == null) {
            market.setMarketDesign(
                    study.eContainer() instanceof Model model
                                    && !model.getMarketDesigns().isEmpty()
                            ? model.getMarketDesigns().get(0)
                            : MarketFactory.eINSTANCE.createMarketDesign());
        }
        Study adequacy = copyOrDefault(settings.getAdequacyStudy(), "adequacy");
        return Studies.kindOf(market)
                .honoured(market)
                .or(Studies.kindOf(adequacy).honoured(adequacy));
    }

    private static Study copyOrDefault(@Nullable Study named, String kind) {
        return named != null
                ? EcoreUtil.copy(named)
                : (Study) EcoreUtil.create(Studies.kinds().stream()
                        .filter(it -> it.name().equals(kind))
                        .findFirst()
                        .orElseThrow()
                        .settingsClass());
    }

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        CapacityAuctionStudy settings = (CapacityAuctionStudy) study;
        AuctionSetup setup = new AuctionSetup(settings, data);
        return options -> {
            Optional<AccreditedFleet> fleet = setup.accredit(options);
            NestedAuction auction = setup.auction(fleet);
            boolean rejects = settings.getBlocks() == BlockRule.REJECT;
            PivotalScreen screen = PivotalScreen.of(auction, settings.getPivotalTogether());
            return new AuctionReport(settings, AuctionClearing.clear(auction, rejects), setup.remarks())
                    .result(fleet, screen, AuctionClearing.clear(screen.capped(), rejects));
        };
    }
}
