package org.tieline.regulation.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.RegulationSupply;
import org.tieline.regulation.settings.RegulationStudy;
import org.tieline.regulation.settings.SettingsPackage;
import org.tieline.regulation.settings.UncertainBid;

/** Makes each generator's bid for each interval. */
final class Bids {
    private static final int QUADRATIC_BLOCKS = 20;

    private final RegulationStudy settings;
    private final ModelData data;
    private final Profiles profiles;
    private final Profiles paths;
    private final int signals;
    private final Map<String, Set<String>> idsByWarning = new LinkedHashMap<>();

    /** @param paths on the axis of the signals */
    Bids(RegulationStudy settings, ModelData data, Profiles profiles, Profiles paths) {
        this.settings = settings;
        this.data = data;
        this.profiles = profiles;
        this.paths = paths;
        this.signals = paths.axis().count() / profiles.axis().count();
    }

    /** By interval. */
    List<Bid> of(Generator generator, Unit unit) {
        return settings.getUncertainBids().stream()
                .filter(it -> it.getGenerator() == generator && generator.isInService())
                .findFirst()
                .map(it -> uncertain(it, unit))
                .orElseGet(() -> Tabulate.list(profiles.axis().count(), it -> firm(unit, it)));
    }

    private Bid firm(Unit unit, int interval) {
        double maxMw = unit.availableMw(interval);
        double minMw = Math.min(maxMw, unit.minMw().at(interval));
        CostCurve cost = unit.cost();
        TreeSet<Double> edgesMw = new TreeSet<>(List.of(minMw, maxMw));
        cost.steps().stream()
                .map(CostCurve.Step::toMw)
                .filter(it -> it > minMw && it < maxMw)
                .forEach(edgesMw::add);
        if (cost.isCurved() && maxMw > minMw) {
            IntStream.range(1, QUADRATIC_BLOCKS)
                    .forEach(it -> edgesMw.add(minMw + (maxMw - minMw) * it / QUADRATIC_BLOCKS));
            warn(unit, "Quadratic costs are cleared as " + QUADRATIC_BLOCKS + " blocks each, so prices move in steps");
        }
        List<Bid.Block> blocks = new ArrayList<>();
        double fromMw = minMw;
        for (double toMw : edgesMw.tailSet(minMw, false)) {
            double middleMw = (fromMw + toMw) / 2;
            blocks.add(new Bid.Block(toMw - fromMw, cost.marginalPerMwh(interval, middleMw, middleMw)));
            fromMw = toMw;
        }
        if (unit.renewable() && maxMw > 0) {
            warn(unit, "Renewable generators without an uncertain bid count as firm, and need no regulation");
        }
        double minCostPerH = cost.perHour(interval, minMw) - cost.noLoadPerH().at(interval);
        return new Bid(unit.id(), unit.bus(), minMw, minCostPerH, blocks, 0, 0, Bid.Course.NONE, 0);
    }

    private List<Bid> uncertain(UncertainBid bid, Unit unit) {
        boolean priced = bid.getPricePerMwh() != null || bid.getPricePerMwhSeries() != null;
        if (!priced
                && (unit.cost().isCurved()
                        || !bid.getGenerator().getOfferSteps().isEmpty())) {
            throw data.error(
                    bid,
                    "A bid has one price, but " + Wording.quote(unit.id())
                            + " has offer steps or a quadratic cost. Set the bid's price_per_mwh.");
        }
        Profile price = priced
                ? profiles.of(bid, SettingsPackage.Literals.UNCERTAIN_BID__PRICE_PER_MWH, 0)
                : unit.cost().perMwh();
        Profile firm = profiles.of(bid, SettingsPackage.Literals.UNCERTAIN_BID__FIRM_MW, 0);
        Profile uncertain =
                profiles.of(bid, SettingsPackage.Literals.UNCERTAIN_BID__UNCERTAIN_MW, Double.POSITIVE_INFINITY);
        Profile forecast = paths.of(bid, SettingsPackage.Literals.UNCERTAIN_BID__FORECAST_MW, Double.NaN);
        Profile actual = paths.of(bid, SettingsPackage.Literals.UNCERTAIN_BID__ACTUAL_MW, Double.NaN);
        List<Bid> bids = new ArrayList<>();
        for (int interval = 0; interval < profiles.axis().count(); interval++) {
            double availableMw = Math.max(0, unit.availableMw(interval));
            double firmMw = Math.min(availableMw, firm.at(interval));
            double uncertainMw = Math.min(availableMw - firmMw, uncertain.at(interval));
            double askedMw = firm.at(interval) + (Double.isFinite(uncertain.at(interval)) ? uncertain.at(interval) : 0);
            if (askedMw > availableMw + RegulationSupply.NIL_MW) {
                warn(unit, "Bids of more than is available are cut to that, the uncertain part first");
            }
            if (unit.minMw().at(interval) > firmMw) {
                warn(
                        unit,
                        "Only firm output can be forced on the market, so a minimum or a schedule above it is not"
                                + " kept");
            }
            double minMw = Math.max(0, Math.min(firmMw, unit.minMw().at(interval)));
            double[] forecastMw = slice(forecast, interval);
            if (forecastMw.length == 0) {
                forecastMw = new double[signals];
                Arrays.fill(forecastMw, firmMw + uncertainMw);
            }
            Bid.Course course =
                    new Bid.Course(forecastMw, slice(actual, interval), settings.getErrorShare() * uncertainMw);
            judge(unit, course, uncertainMw);
            double perMwh = price.at(interval);
            bids.add(new Bid(
                    unit.id(),
                    unit.bus(),
                    minMw,
                    minMw * perMwh,
                    List.of(new Bid.Block(firmMw - minMw, perMwh)),
                    uncertainMw,
                    perMwh,
                    course,
                    bid.getBatteryMw()));
        }
        return bids;
    }

    private void judge(Unit unit, Bid.Course course, double uncertainMw) {
        if (uncertainMw > 0 && course.rangeMw() == 0) {
            warn(
                    unit,
                    "A forecast that is flat through an interval shows nothing of how a plant fluctuates. The plant"
                            + " then has the ratio of the other accepted plants, or 1 if all are flat");
        }
        if (uncertainMw > 0 && course.rangeMw() > uncertainMw + RegulationSupply.NIL_MW) {
            warn(unit, "A forecast that swings by more than the uncertain offer is scaled down to it in the ratio");
        }
    }

    /** Empty if the path is not given. */
    private double[] slice(Profile path, int interval) {
        return Double.isNaN(path.at(0))
                ? new double[0]
                : IntStream.range(interval * signals, (interval + 1) * signals)
                        .mapToDouble(path::at)
                        .toArray();
    }

    private void warn(Unit unit, String warning) {
        idsByWarning.computeIfAbsent(warning, it -> new LinkedHashSet<>()).add(unit.id());
    }

    List<String> warnings() {
        return idsByWarning.entrySet().stream()
                .map(it -> it.getKey() + ": " + Wording.list(it.getValue()) + ".")
                .toList();
    }
}
