package org.tieline.scarcity.curves;

import java.time.ZonedDateTime;
import java.util.List;

/** Divides the year into four seasons of three months, and the local day into equal blocks of hours. */
public record Blocks(int hours, int startHour) {
    private static final int HOURS_PER_DAY = 24;
    private static final List<String> SEASONS =
            List.of("December to February", "March to May", "June to August", "September to November");

    public int of(ZonedDateTime time) {
        int season = time.getMonthValue() % 12 / 3;
        return season * perDay() + Math.floorMod(time.getHour() - startHour, HOURS_PER_DAY) / hours;
    }

    private int perDay() {
        return HOURS_PER_DAY / hours;
    }

    public String describe(int block) {
        int fromHour = (startHour + block % perDay() * hours) % HOURS_PER_DAY;
        return SEASONS.get(block / perDay()) + ", " + fromHour + ":00 to " + (fromHour + hours) % HOURS_PER_DAY + ":00";
    }
}
