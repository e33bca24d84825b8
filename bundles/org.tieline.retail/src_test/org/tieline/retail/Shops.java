package org.tieline.retail;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.tests.kit.Sketch;

/** Small retail cases. They begin on Tuesday 1 January 2030, and their loads are in kW. */
public final class Shops {
    public static final String KIND = "retail-storage";
    public static final double ONE_WAY = Math.sqrt(0.85);

    /** $0.10 per kWh, $10 per kW and $50 a month. */
    public static final String PLAIN = """
        tariffs id=T fixed_per_month=50
        tariff_charges id=E rate=0.1
        tariff_charges id=D kind=demand rate=10
        """;

    private Shops() {}

    public static double[] hours(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    /** 100 kW for a day, and 200 kW from 18:00 to 19:00. The battery has 40 kW and 128 usable kWh. */
    public static double[] spike() {
        return hours(24, hour -> hour == 18 ? 200 : 100);
    }

    public static Sketch shop(double[] kw, String tariff) {
        return shop(new Sketch().hourly("kw", kw), tariff);
    }

    /** For a sketch that has the series {@code kw}. */
    public static Sketch shop(Sketch series, String tariff) {
        return series.add("loads id=Shop bus=A mw_series=kw scale=0.001")
                .study(KIND)
                .add(tariff);
    }
}
