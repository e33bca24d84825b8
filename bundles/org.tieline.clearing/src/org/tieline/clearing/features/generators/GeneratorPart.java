package org.tieline.clearing.features.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.reserves.UnitReserves;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.formulation.VariableRange;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Unit;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Variable;

/**
 * One unit through a window: its output, reserves, ramps and budget. Output is its minimum, if on, plus pieces above
 * that. The rows are those of the tight formulation in Knueven, Ostrowski and Watson (2020); where the status is known
 * they turn into bounds or drop out.
 */
public final class GeneratorPart {
    public static final EnergyAccount.Kind BUDGET = Budgets.account(
            grid -> grid.units().size(),
            (grid, unit) -> grid.units().get(unit).budget(),
            (volumes, unit) -> volumes.outputMw()[unit]);

    private final ProgramDraft draft;
    private final Unit unit;
    private final StatusPart status;
    private final Headroom room;
    private final boolean steady;
    private final List<UnitReserves> reserves = new ArrayList<>();
    private final List<Linear> aboveMw = new ArrayList<>();
    private final List<Linear> outputMw = new ArrayList<>();

    private final List<List<Variable>> offered = new ArrayList<>();
    private final List<List<OfferPiece>> pieces = new ArrayList<>();
    private final VariableRange extent;

    public GeneratorPart(ProgramDraft draft, int index) {
        VariableRange start = VariableRange.at(draft.program());
        this.draft = draft;
        this.unit = draft.market().units().get(index);
        this.status = new StatusPart(draft, index);
        this.room = new Headroom(draft.window(), index);
        this.steady = !status.decisions().isEmpty() && room.isSteady();
        int length = draft.window().length();
        for (int offset = 0; offset < length; offset++) {
            reserves.add(UnitReserves.add(draft, index, offset, status.on(offset), status.rested(offset)));
            pieces.add(status.on(offset).isZero() ? List.of() : piecesAt(offset));
            offered.add(addPieces(offset, pieces.get(offset)));
            aboveMw.add(Linear.sum(offered.get(offset)));
            outputMw.add(aboveMw.get(offset).plus(room.minMw(offset), status.on(offset)));
            draft.addCost(
                    offset,
                    draft.market().costPerH(unit, draft.interval(offset), room.minMw(offset)),
                    status.on(offset));
            draft.publish(Quantity.OUTPUT_MW, offset, index, outputMw.get(offset));
            draft.publish(Quantity.OFF, offset, index, Linear.ONE.minus(status.on(offset)));
            draft.inject(offset, unit.bus(), 1, outputMw.get(offset).plus(relief(offset)));
        }
        if (!status.decisions().isEmpty()
                || status.isPartlyOn()
                || !draft.market().isUncoupled(index)) {
            for (int offset = 0; offset < length; offset++) {
                limitCapacity(offset);
            }
            if (!status.isPartlyOn()) {
                limitRamps();
            }
        }
        if (unit.budget().limits()) {
            Budgets.add(
                    draft,
                    new EnergyAccount(BUDGET, index),
                    "generator " + Wording.quote(unit.id()),
                    outputMw,
                    room.rampingDownMw(aboveMw.get(length - 1)),
                    true);
        }
        this.extent = start.upToNow(draft.program());
    }

    private List<OfferPiece> piecesAt(int offset) {
        return OfferPiece.of(
                draft.market(),
                unit,
                draft.interval(offset),
                draft.form().has(ProgramForm.Option.FINE_TANGENTS)
                        ? OfferPiece.FINE
                        : draft.form().has(ProgramForm.Option.TANGENTS) || status.isPartlyOn() ? 1 : 0);
    }

    private List<Variable> addPieces(int offset, List<OfferPiece> own) {
        List<Variable> variables = new ArrayList<>();
        for (OfferPiece piece : own) {
            Variable variable = draft.offer(offset, unit.id(), piece.widthMw(), piece.pricePerMwh(), 0);
            draft.addQuadraticCost(offset, piece.perMw2h(), variable);
            variables.add(variable);
            if (own.size() > 1 && !status.on(offset).isConstant()) {
                limit(
                        offset,
                        Linear.of(variable),
                        piece.widthMw(),
                        piece.aboveMw(room.startUpMw(offset)),
                        piece.aboveMw(room.shutDownMw(offset)));
            }
        }
        return variables;
    }

    /** Holds an amount to a size while on, less one cut in an interval of starting and another before stopping. */
    private void limit(int offset, Linear mw, double sizeMw, double startCutMw, double stopCutMw) {
        Linear whileOn = status.on(offset).times(sizeMw);
        Linear start = status.start(offset);
        Linear stop = status.stop(offset + 1);
        if (steady && status.upIntervals() > 1 || startCutMw == 0 || stopCutMw == 0) {
            require(mw, whileOn.plus(-startCutMw, start).plus(-stopCutMw, stop));
        } else {
            // It may run for this interval alone, and then only the larger cut holds.
            require(mw, whileOn.plus(-startCutMw, start).plus(-Math.max(0, stopCutMw - startCutMw), stop));
            require(mw, whileOn.plus(-stopCutMw, stop).plus(-Math.max(0, startCutMw - stopCutMw), start));
        }
    }

    private void limitCapacity(int offset) {
        double rangeMw = room.rangeMw(offset);
        UnitReserves held = reserves.get(offset);
        Linear upMw = aboveMw.get(offset).plus(held.upMw());
        double startCutMw = rangeMw - room.startUpMw(offset);
        double stopCutMw = rangeMw - room.shutDownMw(offset);
        require(held.downMw(), aboveMw.get(offset));
        Linear afterStarts = steady
                ? rampCuts(
                        startCutMw,
                        room.rampUpMw(offset),
                        status.upIntervals() - 1,
                        back -> status.start(offset - back))
                : Linear.ZERO;
        boolean allInRamp = held.upMw().minus(held.upInRampMw()).isNil();
        boolean lookBack = steady && status.upIntervals() > 2 && startCutMw > room.rampUpMw(offset);
        if (!lookBack || !allInRamp) {
            limit(offset, upMw, rangeMw, startCutMw, stopCutMw);
        }
        Linear whileOn = status.on(offset).times(rangeMw);
        if (lookBack) {
            require(
                    aboveMw.get(offset).plus(held.upInRampMw()),
                    whileOn.minus(afterStarts).plus(-stopCutMw, status.stop(offset + 1)));
        }
        if (steady && status.upIntervals() > 1 && stopCutMw > room.rampDownMw(offset)) {
            int ahead = (int) Math.min(status.upIntervals(), Math.ceil(stopCutMw / room.rampDownMw(offset)));
            require(
                    aboveMw.get(offset),
                    whileOn.minus(rampCuts(
                                    stopCutMw, room.rampDownMw(offset), ahead, next -> status.stop(offset + 1 + next)))
                            .minus(rampCuts(
                                    startCutMw,
                                    room.rampUpMw(offset),
                                    status.upIntervals() - ahead,
                                    back -> status.start(offset - back))));
        }
    }

    /** The capacity that is out of reach so many intervals from a start or a stop, of which at most one can happen. */
    private static Linear rampCuts(double firstCutMw, double rampMw, int count, IntFunction<Linear> event) {
        Linear.Sum cuts = new Linear.Sum();
        double cutMw = firstCutMw;
        for (int distance = 0; distance < count && cutMw > 0; distance++) {
            cuts.add(cutMw, event.apply(distance));
            cutMw -= rampMw;
        }
        return cuts.toLinear();
    }

    private void limitRamps() {
        int length = aboveMw.size();
        require(
                status.stop(0).times(room.leastBeforeStopMw(-1)),
                Linear.of(Double.isNaN(room.initialMw()) ? room.leastBeforeStopMw(-1) : room.initialMw()));
        for (int offset = Double.isNaN(room.initialMw()) ? 1 : 0; offset < length; offset++) {
            Linear before = offset == 0 ? Linear.of(room.initialMw()) : aboveMw.get(offset - 1);
            Linear rise = aboveMw.get(offset).minus(before);
            Linear stayed = status.on(offset).minus(status.start(offset));
            if (room.rampUpMw(offset) < room.rangeMw(offset)) {
                require(
                        rise.plus(reserves.get(offset).upInRampMw()),
                        stayed.times(room.rampUpMw(offset)).plus(room.startUpMw(offset), status.start(offset)));
            }
            double downMw = Math.min(room.rampDownMw(offset), room.rangeMw(offset - 1));
            if (downMw < room.rangeMw(offset - 1) || offset == 0) {
                require(
                        reserves.get(offset).downInRampMw().minus(rise),
                        stayed.times(downMw).plus(room.shutDownMw(offset - 1), status.stop(offset)));
            }
        }
        require(aboveMw.get(length - 1), Linear.of(room.finalMw()));
        IntStream.range(0, length).filter(offset -> room.minMw(offset) < 0).forEach(this::limitConsumption);
    }

    /** Off is 0 MW and not its minimum, so it ramps into consuming after a start, and out of it before a stop. */
    private void limitConsumption(int offset) {
        require(status.start(offset).times(room.leastAfterStartMw(offset)), aboveMw.get(offset));
        require(status.stop(offset + 1).times(room.leastBeforeStopMw(offset)), aboveMw.get(offset));
    }

    private void require(Linear mw, Linear limitMw) {
        draft.program().requireAtMost(unit.id(), mw, limitMw);
    }

    /** What has to be taken off, or added to, its output for the market to clear. */
    private Linear relief(int offset) {
        if (!draft.reliefs().isEnabled()) {
            return Linear.ZERO;
        }
        Linear mw = outputMw.get(offset);
        double maxMw = room.minMw(offset) + room.rangeMw(offset);
        String name = "generator " + Wording.quote(unit.id());
        Linear missing = draft.reliefs()
                .allow(
                        offset,
                        -maxMw,
                        ConstraintRelaxations.ELEMENT,
                        (amount, solution) -> name + " must take at least " + Numbers.brief(-maxMw) + " MW, of which "
                                + amount + " MW is missing");
        Linear surplus = draft.reliefs()
                .allow(
                        offset,
                        room.minMw(offset) > 0 || unit.dynamics().hasRamps() ? maxMw : 0,
                        ConstraintRelaxations.ELEMENT,
                        (amount, solution) -> name + " must produce at least " + Numbers.brief(solution.value(mw))
                                + " MW, of which " + amount + " MW has nowhere to go");
        require(surplus, room.minMw(offset) < 0 ? Linear.of(Math.max(0, maxMw)) : mw);
        return missing.minus(surplus);
    }

    /** Another curve of its output per hour, such as its CO2, but for the square of its output above its minimum. */
    public Linear linearPartOf(CostCurve curve, int offset) {
        int interval = draft.interval(offset);
        double minMw = room.minMw(offset);
        Linear.Sum sum = new Linear.Sum().add(curve.perHour(interval, minMw), status.on(offset));
        for (int at = 0; at < pieces.get(offset).size(); at++) {
            OfferPiece piece = pieces.get(offset).get(at);
            sum.add(
                    curve.marginalPerMwh(interval, minMw, minMw + piece.fromMw() + piece.widthMw() / 2),
                    Linear.of(offered.get(offset).get(at)));
        }
        return sum.toLinear();
    }

    public Linear aboveMinimumMw(int offset) {
        return aboveMw.get(offset);
    }

    public Linear startFuel(int offset) {
        return status.startFuel(offset);
    }

    StatusPart status() {
        return status;
    }

    Linear outputMw(int offset) {
        return outputMw.get(offset);
    }

    public Asset asset() {
        return new Asset(
                unit.id(),
                unit.bus(),
                outputMw,
                offered,
                List.of(),
                extent.variables(draft.program()),
                extent.costPerH(draft.program()));
    }
}
