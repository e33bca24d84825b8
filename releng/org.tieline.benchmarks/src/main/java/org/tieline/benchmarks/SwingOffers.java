package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;

/** Writes a synthetic market in swing contracts: one bus, one hour, and a net load of about half the capacity. */
final class SwingOffers {
    private static final int PORTFOLIOS = 5;
    private static final int MINUTES = 60;

    private final SplittableRandom random;
    private final int sellerCount;
    private final StringBuilder generators = new StringBuilder();
    private final StringBuilder sellers = new StringBuilder();

    SwingOffers(long seed, int sellerCount) {
        this.sellerCount = sellerCount;
        this.random = new SplittableRandom(seed);
    }

    Path write(Path folder) throws IOException {
        double capacityMw = 0;
        for (int seller = 0; seller < sellerCount; seller++) {
            capacityMw += addSeller("G" + seller);
        }
        StringBuilder series = new StringBuilder("time,forecast,actual\n");
        double error = 0;
        for (int minute = 0; minute < MINUTES; minute++) {
            double mw = capacityMw * (0.45 + 0.1 * Math.sin(minute / 8.0) + 0.02 * Math.sin(minute / 2.0));
            error = 0.8 * error + random.nextDouble(-0.01, 0.01);
            series.append(format("2030-01-01T00:%02d,%.1f,%.1f\n", minute, mw, mw * (1 + error)));
        }
        Files.writeString(folder.resolve("swing.csv"), series);
        return Files.writeString(folder.resolve("swing.tieline"), format("""
                <?xml version="1.0" encoding="UTF-8"?>
                <study:Model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    xmlns:study="urn:tieline:study:1" xmlns:swing="urn:tieline:swing:1">
                  <grid><buses id="A"/>%s<loads id="L" bus="A" mwSeries="actual"/></grid>
                  <series id="actual" file="swing.csv"/>
                  <series id="forecast" file="swing.csv"/>
                  <studies xsi:type="swing:SwingStudy" id="market">
                    %s<swingForecasts series="actual" realTime="forecast"/>
                  </studies>
                </study:Model>
                """, generators, sellers));
    }

    /** Returns its capacity. A portfolio costs more the more power and ramp it holds, give or take a third. */
    private int addSeller(String id) {
        int capacityMw = random.nextInt(100, 600);
        double pricePerMwh = random.nextDouble(20, 120);
        generators.append(format("<generators id='%s' bus='A' maxMw='%d'/>", id, capacityMw));
        sellers.append(format("<swingSellers id='%s' resource='%s'>", id, id));
        for (int number = 0; number < PORTFOLIOS; number++) {
            double maxMw = Math.floor(capacityMw * random.nextDouble(0.5, 1));
            double rampMwPerMin = maxMw * random.nextDouble(0.03, 0.3);
            sellers.append(format(
                    "<swingPortfolios id='%s.%d' availabilityPrice='%.0f'>",
                    id, number, (10 * maxMw + 30 * rampMwPerMin) * random.nextDouble(0.67, 1.33)));
            int contracts = random.nextInt(1, 4);
            int slot = MINUTES / contracts;
            for (int part = 0; part < contracts; part++) {
                int begin = part * slot + (part == 0 ? 0 : random.nextInt(5));
                sellers.append(format(
                        "<swingContracts id='%s.%d.%d' option='%b' beginMinute='%d' latestBeginMinute='%d'",
                        id, number, part, random.nextInt(5) == 0, begin, begin + (random.nextInt(5) == 0 ? 3 : 0)));
                sellers.append(format(
                        " endMinute='%d' minMw='%.0f' maxMw='%.0f' pricePerMwh='%.2f'",
                        (part + 1) * slot,
                        random.nextBoolean() ? 0 : 0.3 * maxMw,
                        maxMw,
                        pricePerMwh * random.nextDouble(0.9, 1.1)));
                sellers.append(format(" rampUpMwPerMin='%.1f' rampDownMwPerMin='%.1f'/>", rampMwPerMin, rampMwPerMin));
            }
            sellers.append("</swingPortfolios>\n");
        }
        sellers.append("</swingSellers>");
        return capacityMw;
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
