package org.tieline.scarcity.curves;

/** What one running unit may lose within a response time, in steps of the resolution, and the chances of that. */
record Hazard(int outSteps, double outChance, int derateSteps, double derateChance) {
    double chance() {
        return outChance + derateChance;
    }
}
