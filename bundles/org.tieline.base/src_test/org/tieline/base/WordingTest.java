package org.tieline.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static final List<String> COLUMNS = List.of("max_mw", "min_mw", "cost_per_mwh");

    @Test
    void suggestsTheNearestName() {
        assertEquals("Did you mean 'cost_per_mwh'?", Wording.suggest("Cost_per_MWhr", COLUMNS));
        assertEquals("Did you mean 'cost_per_mwh'?", Wording.suggest("cost", COLUMNS));
    }

    @Test
    void listsTheNamesWhenNoneIsNear() {
        assertEquals("Choose from 'max_mw', 'min_mw', 'cost_per_mwh'.", Wording.suggest("colour", COLUMNS));
        assertEquals("Choose from 'A', 'B'.", Wording.suggest("Z", List.of("A", "B")));
    }

    @Test
    void quotesWithoutTerminalControls() {
        assertEquals("'a?[2Jb'", Wording.quote("a\u001b[2Jb"));
    }

    @Test
    void countsInEnglish() {
        assertEquals("1 bus", Wording.count(1, "bus"));
        assertEquals("2,000 buses", Wording.count(2000, "bus"));
        assertEquals("2 studies", Wording.count(2, "study"));
        assertEquals("2 series", Wording.count(2, "series"));
    }
}
