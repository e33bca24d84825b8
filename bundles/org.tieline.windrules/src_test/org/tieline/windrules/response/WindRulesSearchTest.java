package org.tieline.windrules.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.Variable;
import org.tieline.tests.kit.Solved;
import org.tieline.windrules.WindCase;

/** Each response of a wind plant against a search by brute force or a linear program, on random cases. */
class WindRulesSearchTest {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final int STEPS_PER_MW = 20;
    private static final String[] BATTERY = {"module_energy_mwh=12", "module_power_mw=20", "module_heating_mw=0"};

    @ParameterizedTest
    @CsvSource({
        "none,previous,capacity",
        "fee,previous,capacity",
        "tariff,previous,capacity",
        "ramp-up,previous,capacity",
        "ramp-up,last-compliant,capacity",
        "ramp-both,previous,capacity",
        "ramp-both,last-compliant,capacity",
        "forecast,previous,capacity",
        "forecast,previous,forecast"
    })
    void eachIntervalHasTheOutputThatBruteForceFinds(String rule, String reference, String basis) {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            WindCase wind = WindCase.random(random, 60, seed % 4 == 0 ? -10 : 0);
            Rule terms = new Rule(
                    rule, reference, basis, random.nextInt(9) / 20.0, random.nextInt(9) / 2.0, random.nextInt(25));
            double[] expectedMw = new double[60];
            double revenue = bruteForce(wind, terms, expectedMw);

            wind.run(terms.settings()).hasOutput("W", expectedMw).hasMetric("net_revenue", revenue);
        }
    }

    private static double bruteForce(WindCase wind, Rule rule, double[] outputMw) {
        double total = 0;
        int anchor = 0;
        for (int t = 0; t < outputMw.length; t++) {
            double[] band = rule.band(wind, t, outputMw[anchor], t - anchor);
            double best = -FREE;
            for (int step = 0; step <= wind.windMw()[t] * STEPS_PER_MW; step++) {
                double mw = (double) step / STEPS_PER_MW;
                double revenue = rule.revenue(wind, t, mw, band);
                if (revenue >= best - 1e-9) {
                    best = revenue;
                    outputMw[t] = mw;
                }
            }
            total += best;
            boolean complies = outputMw[t] >= band[0] - 1e-9 && outputMw[t] <= band[1] + 1e-9;
            anchor = complies || rule.reference().equals("previous") ? t : anchor;
        }
        return total;
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity", "forecast"})
    void noOtherUnderForecastEarnsMore(String basis) {
        for (int seed = 0; seed < 10; seed++) {
            WindCase wind = WindCase.random(new Random(seed), 40, 0);
            Rule rule = new Rule("forecast", "previous", basis, 0.05 * (seed % 4), 1 + seed % 3, 10);
            double best = -FREE;
            for (int step = 0; step <= 10_000; step++) {
                best = Math.max(best, lowered(wind, rule, step / 10_000.0));
            }

            Solved solved = wind.run(rule.settings("response=under-forecast")).hasMetric("net_revenue", best);

            assertEquals(best, lowered(wind, rule, 1 - solved.total("forecast_errors", "W", "under_forecast")), 1e-6);
        }
    }

    private static double lowered(WindCase wind, Rule rule, double scale) {
        double total = 0;
        for (int t = 0; t < wind.windMw().length; t++) {
            double[] band = rule.around(scale * wind.forecastMw()[t]);
            double best = -FREE;
            for (double mw : new double[] {0, band[0], band[1], FREE}) {
                best = Math.max(best, rule.revenue(wind, t, Math.max(0, Math.min(mw, wind.windMw()[t])), band));
            }
            total += best;
        }
        return total;
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "fee", "forecast"})
    void foresightOverTheWholeStudyEarnsWhatALinearProgramDoes(String name) {
        for (int seed = 0; seed < 8; seed++) {
            WindCase wind = WindCase.random(new Random(seed), 48, 0);
            Rule rule = new Rule(name, "previous", "capacity", 0.1, 2, 15);

            wind.run(rule.settings("response=battery-foresight"))
                    .hasMetric("net_revenue", planned(wind, rule, 0, 48, 0, 0));
        }
    }

    @Test
    void eachStepOfARollingPlanIsPartOfABestPlanThatEndsAsItBegan() {
        WindCase wind = WindCase.random(new Random(3), 60, 0);
        Rule rule = new Rule("forecast", "previous", "capacity", 0.1, 2, 15);
        Solved solved = wind.run(rule.settings("response=battery-foresight", "foresight_hours=2"));
        double[] flowMw = solved.column("battery_flows", "W");
        double[] outputMw = solved.column("dispatch", "W");

        double storedMwh = 0;
        for (int t = 0; t < 50; t++) {
            double nextMwh = storedMwh - Math.max(flowMw[t], 0.8 * flowMw[t]) * WindCase.HOURS;
            double now = rule.revenue(wind, t, outputMw[t], rule.around(wind.forecastMw()[t]));
            double rest = planned(wind, rule, t + 1, t + 8, nextMwh, storedMwh);
            assertEquals(planned(wind, rule, t, t + 8, storedMwh, storedMwh), now + rest, 1e-5, "at " + t);
            storedMwh = nextMwh;
        }
        assertTrue(solved.metric("battery_gain") > 0);
    }

    private static double planned(WindCase wind, Rule rule, int first, int end, double startMwh, double leastEndMwh) {
        Program program = new Program();
        Linear stored = Linear.of(startMwh);
        for (int t = first; t < end; t++) {
            double[] band = rule.band(wind, t, 0, 0);
            Variable direct = program.addVariable("direct" + t).bounds(0, FREE);
            Variable charge = program.addVariable("charge" + t).bounds(0, 20);
            Variable discharge = program.addVariable("discharge" + t).bounds(0, 20);
            Variable under = program.addVariable("under" + t)
                    .bounds(0, FREE)
                    .cost(wind.regUp()[t] * rule.multiplier() * WindCase.HOURS);
            Variable over = program.addVariable("over" + t)
                    .bounds(0, FREE)
                    .cost(wind.regDown()[t] * rule.multiplier() * WindCase.HOURS);
            Linear output = Linear.sum(List.of(direct, discharge));
            program.addCost(-rule.valuePerMwh(wind, t) * WindCase.HOURS, output);
            program.addConstraint("wind" + t, Linear.sum(List.of(direct, charge)), 0, wind.windMw()[t]);
            program.addConstraint(
                    "band" + t,
                    output.plus(Linear.of(under)).minus(Linear.of(over)),
                    Math.max(-1, band[0]),
                    Math.min(200, band[1]));
            stored = stored.plus(0.8 * WindCase.HOURS, Linear.of(charge)).plus(-WindCase.HOURS, Linear.of(discharge));
            program.addConstraint("stored" + t, stored, t == end - 1 ? leastEndMwh : 0, 12);
        }
        Solution solution =
                Optimizer.solveOnce(Solver.choose("highs", it -> {}), program).orElseThrow();
        return -program.objective(solution.values());
    }

    @Test
    void theThresholdsEarnWhatTheBestPairOfAllDoes() {
        for (int seed = 0; seed < 10; seed++) {
            WindCase wind = WindCase.random(new Random(seed), 200, 0);
            double best = -FREE;
            for (double charge = 0; charge < 51; charge += 0.5) {
                for (double discharge = charge; discharge < 51; discharge += 0.5) {
                    best = Math.max(best, byThresholds(wind, charge, discharge));
                }
            }

            Solved solved =
                    wind.run(new Rule("none", "previous", "capacity", 0, 0, 0).settings("response=battery-thresholds"));

            double charge = solved.total("batteries", "W", "charge_price");
            solved.hasMetric(
                            "net_revenue",
                            byThresholds(wind, charge, solved.total("batteries", "W", "discharge_price")))
                    .hasMetric("net_revenue", best);
        }
    }

    private static double byThresholds(WindCase wind, double charge, double discharge) {
        double revenue = 0;
        double storedMwh = 0;
        for (int t = 0; t < wind.price().length; t++) {
            double price = wind.price()[t];
            double inMw = price < charge ? Math.min(Math.min(20, wind.windMw()[t]), (12 - storedMwh) / 0.2) : 0;
            double outMw = price > discharge ? Math.min(20, storedMwh / 0.25) : 0;
            storedMwh += 0.2 * inMw - 0.25 * outMw;
            revenue += Math.max(0, price) * (wind.windMw()[t] - inMw + outMw) * WindCase.HOURS;
        }
        return revenue;
    }

    @ParameterizedTest
    @CsvSource({
        "battery-thresholds,ramp-both",
        "battery-foresight,ramp-both",
        "battery-foresight,ramp-up",
        "battery-thresholds,forecast"
    })
    void aBatteryKeepsToItsLimitsAndPaysUnderABand(String response, String name) {
        for (int seed = 0; seed < 6; seed++) {
            WindCase wind = WindCase.random(new Random(seed), 300, 0);
            Rule rule = new Rule(name, seed % 2 == 0 ? "previous" : "last-compliant", "capacity", 0.1, 2, 15);

            assertTrue(wind.run(rule.settings("response=" + response)).metric("battery_gain") > 0);
        }
    }

    private record Rule(String name, String reference, String basis, double share, double multiplier, double subsidy) {
        String[] settings(String... more) {
            return Stream.of(
                            Stream.of(
                                    "rule=" + name,
                                    "ramp_reference=" + reference,
                                    "deadband_basis=" + basis,
                                    "ramp_limit=" + share,
                                    "deadband=" + share,
                                    "penalty_multiplier=" + multiplier,
                                    "subsidy_per_mwh=" + subsidy,
                                    "fee_per_mwh=7"),
                            Stream.of(BATTERY),
                            Stream.of(more))
                    .flatMap(it -> it)
                    .toArray(String[]::new);
        }

        double[] band(WindCase wind, int t, double anchorMw, int steps) {
            double rampMw = t == 0 ? FREE : steps * share * WindCase.CAPACITY_MW;
            return switch (name) {
                case "ramp-up" -> new double[] {-FREE, anchorMw + rampMw};
                case "ramp-both" -> new double[] {anchorMw - rampMw, anchorMw + rampMw};
                case "forecast" -> around(wind.forecastMw()[t]);
                default -> new double[] {-FREE, FREE};
            };
        }

        double[] around(double forecastMw) {
            double freeMw = share * (basis.equals("capacity") ? WindCase.CAPACITY_MW : forecastMw);
            return new double[] {forecastMw - freeMw, forecastMw + freeMw};
        }

        double valuePerMwh(WindCase wind, int t) {
            return wind.price()[t] + subsidy - (name.equals("fee") ? 7 : 0);
        }

        double revenue(WindCase wind, int t, double mw, double[] band) {
            double tariff = name.equals("tariff") ? WindCase.CAPACITY_MW * 680 / 2920 : 0;
            return valuePerMwh(wind, t) * mw * WindCase.HOURS
                    - wind.bandPenalty(t, mw, band[0], band[1], multiplier)
                    - tariff;
        }
    }
}
