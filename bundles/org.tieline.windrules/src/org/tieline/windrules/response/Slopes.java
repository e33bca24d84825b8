package org.tieline.windrules.response;

/** A concave, piecewise linear function of stored energy, but for its height: pieces in order of falling slope. */
final class Slopes {
    private final double[] lengthsMwh;
    private final double[] pricesPerMwh;
    private double startMwh;
    private int size;

    Slopes(int mostPieces) {
        lengthsMwh = new double[mostPieces];
        pricesPerMwh = new double[mostPieces];
    }

    void restart(double newStartMwh) {
        startMwh = newStartMwh;
        size = 0;
    }

    void append(double lengthMwh, double pricePerMwh) {
        if (lengthMwh > 0) {
            lengthsMwh[size] = lengthMwh;
            pricesPerMwh[size++] = pricePerMwh;
        }
    }

    /** Becomes the most that two functions give from a shared amount, for amounts from 0 to a limit. */
    void combine(Slopes first, Slopes second, double mostMwh) {
        double fromMwh = first.startMwh + second.startMwh;
        restart(fromMwh > 0 ? fromMwh : 0);
        int i = 0;
        int j = 0;
        while (fromMwh < mostMwh && (i < first.size || j < second.size)) {
            boolean isFirst = j == second.size || i < first.size && first.pricesPerMwh[i] >= second.pricesPerMwh[j];
            double price = isFirst ? first.pricesPerMwh[i] : second.pricesPerMwh[j];
            double toMwh = fromMwh + (isFirst ? first.lengthsMwh[i++] : second.lengthsMwh[j++]);
            append((toMwh < mostMwh ? toMwh : mostMwh) - (fromMwh > 0 ? fromMwh : 0), price);
            fromMwh = toMwh;
        }
    }

    /** What this function gets when it shares an amount with another, which wins ties. */
    double shareMwh(Slopes other, double amountMwh) {
        double ownMwh = startMwh;
        double leftMwh = amountMwh - startMwh - other.startMwh;
        int j = 0;
        for (int i = 0; i < size; i++) {
            while (j < other.size && other.pricesPerMwh[j] >= pricesPerMwh[i]) {
                leftMwh -= other.lengthsMwh[j++];
            }
            ownMwh += Math.max(0, Math.min(leftMwh, lengthsMwh[i]));
            leftMwh -= lengthsMwh[i];
        }
        return ownMwh;
    }
}
