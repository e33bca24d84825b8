package org.tieline.windrules.response;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tieline.study.Progress;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.market.Prices;
import org.tieline.windrules.market.RuleMeter;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.settings.PlantResponse;

/** A response with its settings. */
public record Strategy(PlantResponse response, double reserveShare, PlantBattery battery) {
    public Strategy with(PlantResponse other) {
        return new Strategy(other, reserveShare, battery);
    }

    public boolean hasBattery() {
        return response == PlantResponse.BATTERY_THRESHOLDS || response == PlantResponse.BATTERY_FORESIGHT;
    }

    /** @param outputMw gets what the plant delivers in each interval */
    public PlantOperation operate(Prices prices, Plant plant, RuleTerms terms, double[] outputMw, Progress progress) {
        progress.checkCancelled();
        double underForecast = response == PlantResponse.UNDER_FORECAST ? UnderForecast.best(prices, plant, terms) : 0;
        RuleMeter meter = new RuleMeter(prices, plant, terms, underForecast, outputMw);
        Optional<Cycling> cycling = Optional.empty();
        switch (response) {
            case MUST_RUN -> deliverAll(meter, plant.availableMw());
            case RESERVE -> holdBack(meter, plant.availableMw(), reserveShare * plant.capacityMw());
            case BATTERY_THRESHOLDS ->
                cycling = Optional.of(new Thresholds(prices, plant, terms, battery).run(meter, progress));
            case BATTERY_FORESIGHT ->
                cycling = Optional.of(new Foresight(prices, plant, terms, battery).run(meter, progress));
            default -> curtail(meter, plant.availableMw());
        }
        double storedMw = cycling.map(it -> -DoubleStream.of(it.flowMw()).sum()).orElse(0.0);
        return new PlantOperation(
                meter.account(),
                (undeliveredMw(plant.availableMw(), outputMw) - storedMw) * prices.stepHours(),
                underForecast,
                forecastError(plant, 1 - underForecast, outputMw),
                cycling);
    }

    private static void deliverAll(RuleMeter meter, double[] availableMw) {
        for (int t = 0; t < availableMw.length; t++) {
            meter.open(t);
            meter.close(t, availableMw[t]);
        }
    }

    private static void curtail(RuleMeter meter, double[] availableMw) {
        for (int t = 0; t < availableMw.length; t++) {
            meter.open(t);
            meter.close(t, meter.bestMw(0, availableMw[t]));
        }
    }

    /** The reserve is released only as far as output would otherwise fall below the band (appendix A.1). */
    private static void holdBack(RuleMeter meter, double[] availableMw, double reserveMw) {
        for (int t = 0; t < availableMw.length; t++) {
            meter.open(t);
            double wantedMw = Math.max(availableMw[t] - reserveMw, meter.lowMw());
            meter.close(t, meter.bestMw(0, Math.max(0, Math.min(availableMw[t], wantedMw))));
        }
    }

    private static double undeliveredMw(double[] availableMw, double[] outputMw) {
        double sum = 0;
        for (int t = 0; t < availableMw.length; t++) {
            sum += availableMw[t] - outputMw[t];
        }
        return sum;
    }

    private static double forecastError(Plant plant, double scale, double[] outputMw) {
        double[] forecastMw = plant.forecastMw();
        double squares = 0;
        for (int t = 0; t < forecastMw.length; t++) {
            double errorMw = outputMw[t] - scale * forecastMw[t];
            squares += errorMw * errorMw;
        }
        return plant.hasForecast() ? Math.sqrt(squares / forecastMw.length) / plant.capacityMw() : Double.NaN;
    }
}
