package org.tieline.series.table;

/** What must happen before the first class of Apache POI loads. */
public final class Poi {
    private Poi() {}

    /** POI logs through Log4j, which prints an error of its own when it finds no provider. */
    public static void prepare() {
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
        // It measures a font for each sheet, which a server may not have.
        System.getProperties().putIfAbsent("org.apache.poi.ss.ignoreMissingFontSystem", "true");
    }
}
