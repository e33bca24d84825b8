package org.tieline.adequacy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tieline.adequacy.exact.Convolution;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.report.AdequacyReport;
import org.tieline.adequacy.sampling.MonteCarlo;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.LoadModel;
import org.tieline.adequacy.settings.MethodChoice;
import org.tieline.adequacy.settings.SettingsPackage;
import org.tieline.adequacy.setup.AdequacyCase;
import org.tieline.adequacy.setup.AdequacySetup;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.base.Numbers;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.study.FieldGroups;
import org.tieline.study.JobSize;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;
import org.tieline.study.shard.Divisible;
import org.tieline.study.shard.Division;

/** The {@code adequacy} study: the risk of a shortage, the capacity that is enough, and what a resource is worth. */
public final class AdequacyKind extends StudyKind implements Divisible {
    /** Samples times intervals, as in ten thousand samples of more than a century of hours. */
    private static final double MANY_SAMPLED_INTERVALS = 1e10;

    private static final int MANY_SAMPLES = 1_000_000;

    public AdequacyKind() {
        super("adequacy", SettingsPackage.Literals.ADEQUACY_STUDY);
    }

    @Override
    public HonouredFields honoured(Study study) {
        AdequacyStudy settings = (AdequacyStudy) study;
        // Where the choice is left to the model, it is exact only if there are no zones and no limits on energy.
        boolean samples = settings.getMethod() == MethodChoice.MONTE_CARLO
                || settings.getMethod() == MethodChoice.AUTOMATIC && settings.getLoadModel() == LoadModel.CHRONOLOGICAL;
        return HonouredFields.of(FieldGroups.SITES, FieldGroups.LOADS, FieldGroups.CAPACITY, FieldGroups.FORCED_OUTAGES)
                .andIf(
                        samples,
                        "",
                        FieldGroups.STORAGE,
                        FieldGroups.ENERGY_BUDGETS,
                        "storage: forced_outage_rate mttr_h")
                .andIf(
                        samples && !settings.isCopperPlate(),
                        "",
                        FieldGroups.TRANSFER_LIMITS,
                        "branch: forced_outage_rate mttr_h")
                .butNot("A cycle limit does not hold in a shortage.", "storage: max_cycles_per_day")
                .butNot(
                        "A self-schedule does not hold in a shortage, so all available capacity counts. Give output"
                                + " that cannot be raised as available_mw.",
                        "generator: self_schedule_mw*");
    }

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        AdequacyStudy settings = (AdequacyStudy) study;
        AdequacySetup setup = new AdequacySetup(settings, data);
        return options -> {
            announceSize(settings, setup, options);
            return run(settings, setup, options, Assessor::assess);
        };
    }

    private static void announceSize(AdequacyStudy settings, AdequacySetup setup, RunOptions options) {
        int samples = settings.getSamples();
        int intervals = setup.cases().get(0).system().almanac().axis().count();
        if (!setup.isExact() && (samples >= MANY_SAMPLES || (double) samples * intervals >= MANY_SAMPLED_INTERVALS)) {
            JobSize.announce(
                    options.progress(),
                    (settings.getPrecision() == null ? "" : "up to ")
                            + JobSize.product(samples, "sample", intervals, "interval"),
                    "Lower samples to make it smaller.");
        }
    }

    /** The pieces are the chunks of each case in turn. Searches depend on their sum, so they are left to the join. */
    @Override
    public Division divide(Study study, ModelData data, RunOptions options) {
        AdequacyStudy settings = (AdequacyStudy) study;
        AdequacySetup setup = new AdequacySetup(settings, data);
        if (setup.isExact() || settings.getPrecision() != null) {
            throw data.error(
                    study,
                    "Only a fixed number of Monte Carlo samples can be split into shards. Set method to monte-carlo,"
                            + " and leave precision empty.");
        }
        announceSize(settings, setup, options);
        List<MonteCarlo> cases = setup.cases().stream()
                .map(it -> new MonteCarlo(it.system(), settings.getSamples(), options))
                .toList();
        long chunks = cases.get(0).chunkCount();
        return new Division(
                chunks * cases.size(),
                piece -> cases.get((int) (piece / chunks)).chunk(piece % chunks),
                pieces -> run(settings, setup, options, assessor -> ((MonteCarlo) assessor).assess(pieces)));
    }

    private static StudyResult run(
            AdequacyStudy settings, AdequacySetup setup, RunOptions options, Function<Assessor, Risk> assess) {
        Assessor own = assessor(settings, setup, options);
        List<AdequacyResults> all = new ArrayList<>();
        for (AdequacyCase each : setup.cases()) {
            options.progress().report(all.size(), setup.cases().size());
            Assessor assessor = all.isEmpty() ? own : own.on(each.system());
            all.add(AdequacyResults.of(
                    settings,
                    each,
                    setup.questions(),
                    assessor,
                    assess.apply(assessor),
                    all.isEmpty() && own.isExact()));
        }
        Double precision = settings.getPrecision();
        Estimate total = all.get(0).risk().total();
        if (precision != null
                && !own.isExact()
                && !(total.error(ReliabilityIndex.ENERGY) < precision * total.mean(ReliabilityIndex.ENERGY))) {
            setup.remarks().warnings().add("The samples ran out before the precision was reached. Raise samples.");
        }
        return AdequacyReport.of(settings, setup, all, own.checks(), options.seed());
    }

    /** The method of the study, on its own case. */
    public static Assessor assessor(AdequacyStudy settings, AdequacySetup setup, RunOptions options) {
        return setup.isExact() ? convolution(settings, setup, options) : monteCarlo(settings, setup, options);
    }

    private static Assessor convolution(AdequacyStudy settings, AdequacySetup setup, RunOptions options) {
        Convolution method =
                new Convolution(setup.cases().get(0).system(), settings.getLoadModel(), options.progress());
        method.roundingMw()
                .ifPresent(mw -> setup.remarks()
                        .warnings()
                        .add("Outage tables have steps of " + Numbers.brief(mw)
                                + " MW. A size between two steps is split between them, so results are"
                                + " close but not exact."));
        return method;
    }

    private static Assessor monteCarlo(AdequacyStudy settings, AdequacySetup setup, RunOptions options) {
        MonteCarlo method = new MonteCarlo(setup.cases().get(0).system(), settings.getSamples(), options);
        Double precision = settings.getPrecision();
        return precision == null ? method : method.untilPrecision(precision);
    }
}
