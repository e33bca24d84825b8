package org.tieline.capacity.report;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Wording;
import org.tieline.capacity.settings.CapacityAuctionStudy;

/** Says how an auction was cleared. */
final class AuctionWords {
    private AuctionWords() {}

    static List<String> method(CapacityAuctionStudy study, boolean gridOffers) {
        List<String> all = new ArrayList<>();
        all.add("""
            The product is accredited capacity (UCAP) for a year. From the innermost area outward, each buys what \
            its curve asks for beyond its import limit, and hands its other offers to its parent. An area's price is \
            the larger of its parent's and of its own curve at its cleared MW plus its import limit.\
            """);
        if (gridOffers) {
            all.add("""
                One adequacy run brings the system to its target with firm capacity, and finds the %s credit of each \
                class. The requirement is the accredited fleet plus that firm capacity. Each unit offers its avoidable \
                cost less its profit in a market run.\
                """.formatted(study.getAccreditation().getLiteral()));
        }
        all.add("""
            A seller is pivotal where the area would be at the top of its curve without it, counting %s at a time. The \
            capped price is that of a second auction, in which pivotal sellers offer no more than their costs.\
            """.formatted(Wording.count(study.getPivotalTogether(), "seller")));
        return all;
    }
}
