package org.tieline.clearing.wording;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Quantity;
import org.tieline.study.result.Matrix;

/** Sentences that say where, and by how much, something has happened in a stage. */
public record Occurrences(ClearedMarket cleared, StageResult outcome) {

    public static Stream<Occurrences> ofEachStage(ClearedMarket cleared) {
        return cleared.outcomes().stream().map(outcome -> new Occurrences(cleared, outcome));
    }

    /** No sentence if there are no names. */
    public static Stream<String> naming(String finding, List<String> names) {
        return names.isEmpty() ? Stream.empty() : Stream.of(finding + ": " + Wording.list(names) + ".");
    }

    public String inStage() {
        return outcome.stage().id().isEmpty()
                ? ""
                : " in the stage " + Wording.quote(outcome.stage().id());
    }

    public String totalMwh(Quantity quantity) {
        Matrix mw = outcome.get(quantity);
        double mwh = Aggregate.sum(
                mw.isZero() ? 0 : outcome.axis().count(),
                interval -> cleared.weight().at(interval)
                        * Arrays.stream(mw.row(interval)).sum());
        return Numbers.brief(mwh * outcome.axis().stepHours()) + " MWh";
    }

    /** The elements that ever pass a test. */
    public List<String> where(Quantity quantity, List<String> ids, DoublePredicate test) {
        Matrix matrix = outcome.get(quantity);
        BitSet found = new BitSet();
        for (int interval = 0; !matrix.isZero() && interval < outcome.axis().count(); interval++) {
            double[] row = matrix.row(interval);
            IntStream.range(0, row.length)
                    .filter(element -> test.test(row[element]))
                    .forEach(found::set);
        }
        return found.stream().mapToObj(ids::get).toList();
    }
}
