package org.tieline.adequacy.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.CapacityCredit;
import org.tieline.adequacy.settings.DemandResponse;
import org.tieline.adequacy.settings.LoadModel;
import org.tieline.adequacy.settings.MethodChoice;
import org.tieline.adequacy.settings.SettingsFactory;
import org.tieline.adequacy.settings.Variant;
import org.tieline.adequacy.system.Area;
import org.tieline.adequacy.system.Corridor;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Reservoir;
import org.tieline.adequacy.system.Resource;
import org.tieline.adequacy.system.StudyCalendar;
import org.tieline.adequacy.weather.Curve;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.grid.snapshot.NetworkSnapshots;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;
import org.tieline.model.market.NetworkModel;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Check;

/** Reads an adequacy study and its model into the cases to assess. */
public final class AdequacySetup {

    /** Weather years often have 52 weeks. */
    private static final double YEAR_TOLERANCE = 0.005;

    private final ModelData data;
    private final AdequacyStudy study;
    private final Grid grid;
    private final Remarks remarks = new Remarks();
    private final List<CreditQuestion> questions = new ArrayList<>();
    private final Set<String> candidateKeys = new HashSet<>();
    private final boolean exact;
    private final StudyCalendar almanac;
    private final Zoning zoning;
    private final Snapshot snapshot;
    private final Weather weather;
    private final Failures failures;
    private final Fleet fleet;
    private final List<AdequacyCase> cases = new ArrayList<>();

    public AdequacySetup(AdequacyStudy settings, ModelData original) {
        data = original.copy();
        study = (AdequacyStudy)
                data.model().getStudies().get(original.model().getStudies().indexOf(settings));
        grid = data.grid();
        readQuestions();
        grid.getGenerators().forEach(AdequacySetup::freeFromMarket);
        TimeAxis axis = StudyPeriod.of(study, data);
        almanac = new StudyCalendar(axis, years(axis));
        Profiles profiles = new Profiles(data, axis);
        snapshot = Snapshots.of(
                data,
                NetworkSnapshots.of(data, NetworkModel.COPPER_PLATE),
                profiles,
                Snapshots.Linking.NONE,
                remarks.warnings()::add);
        weather = new Weather(study, data, profiles);
        failures = new Failures(axis);
        fleet = new Fleet(study, data, snapshot, profiles, weather, failures);
        exact = study.getMethod() == MethodChoice.EXACT
                || study.getMethod() == MethodChoice.AUTOMATIC
                        && (study.getLoadModel() != LoadModel.CHRONOLOGICAL || !needsSampling());
        zoning = new Zoning(data, exact || study.isCopperPlate());
        Variant unchanged = SettingsFactory.eINSTANCE.createVariant();
        unchanged.setId(study.getId());
        cases.add(caseOf(unchanged));
        study.getVariants().forEach(it -> cases.add(caseOf(it)));
        remark();
        remarks.assumptions().addAll(profiles.resamplingNotes());
    }

    private void readQuestions() {
        Participant single = study.getCreditOf();
        if (single != null) {
            questions.add(new CreditQuestion(single.getId(), enlist(List.of(single)), Double.NaN, false));
        }
        for (CapacityCredit credit : study.getCredits()) {
            questions.add(new CreditQuestion(
                    credit.getId(),
                    enlist(credit.getResources()),
                    Grids.orElse(credit.getMarginalMw(), Double.NaN),
                    credit.isEachZone()));
        }
    }

    private Set<String> enlist(List<Participant> resources) {
        for (Participant resource : resources) {
            if (!resource.isInService()) {
                candidateKeys.add(Fleet.keyOf(resource));
                resource.setInService(true);
            }
        }
        return resources.stream().map(Fleet::keyOf).collect(Collectors.toSet());
    }

    /** In a shortage a generator gives all that it has. */
    private static void freeFromMarket(Generator generator) {
        List.of(
                        GridPackage.Literals.GENERATOR__SELF_SCHEDULE_MW,
                        GridPackage.Literals.GENERATOR__SELF_SCHEDULE_MW_SERIES,
                        GridPackage.Literals.GENERATOR__MIN_MW,
                        GridPackage.Literals.GENERATOR__MIN_MW_SERIES,
                        GridPackage.Literals.GENERATOR__COST_PER_MWH_SERIES)
                .forEach(generator::eUnset);
    }

    private boolean needsSampling() {
        return Zoning.isDivided(grid) && !study.isCopperPlate()
                || !limitedInEnergy().isEmpty();
    }

    private List<String> limitedInEnergy() {
        List<Element> limited = new ArrayList<>(study.getDemandResponse());
        grid.getStorage().stream()
                .filter(it -> it.isInService() && it.getPowerMw() * it.getEnergyMwh() > 0)
                .forEach(limited::add);
        grid.getGenerators().stream().filter(fleet::isLimited).forEach(limited::add);
        return limited.stream().map(Element::getId).toList();
    }

    private int years(TimeAxis axis) {
        double days = axis.count() * axis.stepHours() / StudyCalendar.HOURS;
        double length = days / StudyCalendar.DAYS_PER_YEAR;
        Integer stated = study.getYears();
        if (axis.stepHours() > StudyCalendar.HOURS) {
            throw data.error(
                    study,
                    "Its intervals are longer than the days that it counts. Set interval_minutes to 1440 or less.");
        }
        if (stated != null && stated > Math.max(1, days)) {
            throw data.error(study, "It has more years than its period has days. Lower years.");
        }
        boolean whole = Math.abs(length - Math.rint(length)) <= YEAR_TOLERANCE * length;
        int years = stated != null ? stated : whole ? (int) Math.rint(length) : 1;
        if (Math.abs(length - years) > YEAR_TOLERANCE * length) {
            remarks.warnings()
                    .add("Results and targets are per " + Numbers.brief(axis.count() * axis.stepHours() / years)
                            + " h, which is not a year.");
        }
        return years;
    }

    private AdequacyCase caseOf(Variant variant) {
        double tieScale = Grids.orElse(variant.getTieScale(), study.getTieScale());
        double warmingC = Grids.orElse(variant.getWarmingC(), study.getWarmingC());
        Map<Boolean, List<Resource>> byCandidacy = resources(variant, warmingC).stream()
                .filter(it -> it.ratedMw() > 0 && (!(it instanceof Reservoir store) || store.energyMwh() > 0 && !exact))
                .collect(Collectors.partitioningBy(it -> candidateKeys.contains(it.key())));
        PowerSystem system = new PowerSystem(
                almanac,
                Tabulate.list(zoning.count(), it -> area(it, tieScale)),
                byCandidacy.getOrDefault(false, List.of()),
                zoning.corridors(failures, tieScale),
                study.getLoadUncertainty());
        if (system.peakMw() <= 0) {
            throw data.error(study, "The grid has no load in this period. Add a load.");
        }
        if (tieScale != 1 && system.corridors().isEmpty()) {
            remarks.warnings().add("The tie scale has no effect, as this study sees no ties between zones.");
        }
        return new AdequacyCase(variant.getId(), tieScale, warmingC, system, byCandidacy.getOrDefault(true, List.of()));
    }

    private Area area(int index, double tieScale) {
        Area area = zoning.area(index, Loads.of(index, study, grid, snapshot, zoning), tieScale);
        Integer year = study.getDetrendTo();
        if (year == null) {
            return area;
        }
        Loads.requireFitForTrend(almanac, weather, data.placeOf(study));
        return Loads.detrended(area, year, almanac, weather, remarks);
    }

    private List<Resource> resources(Variant variant, double warmingC) {
        List<Resource> resources = new ArrayList<>();
        String replaced = Fuels.key(variant.getReplacedFuel());
        for (Generator it :
                grid.getGenerators().stream().filter(Generator::isInService).toList()) {
            int area = zoning.areaOf(it.getBus());
            boolean goes = !replaced.isEmpty() && replaced.equals(Fuels.key(it.getFuel()));
            resources.add(goes ? fleet.replacing(it, variant, area, warmingC) : fleet.of(it, area, warmingC));
        }
        grid.getStorage().stream()
                .filter(Storage::isInService)
                .forEach(it -> resources.add(fleet.of(it, zoning.areaOf(it.getBus()))));
        double loadScale = study.getLoadScale();
        Map<Load, Double> takenMw = new HashMap<>();
        for (DemandResponse response : study.getDemandResponse()) {
            Load load = response.getLoad();
            Profile loadMw =
                    snapshot.demands().get(grid.getLoads().indexOf(load)).fixedMw();
            double earlierMw = takenMw.getOrDefault(load, 0.0);
            takenMw.put(load, earlierMw + response.getMw());
            resources.add(fleet.of(
                    response, zoning.areaOf(load.getBus()), interval -> loadScale * loadMw.at(interval) - earlierMw));
        }
        return resources;
    }

    private void remark() {
        if (exact) {
            remarks.warnOf(
                    limitedInEnergy(),
                    "The exact method cannot follow limits on energy, so it leaves out %s and overstates the risk. Use"
                            + " method=monte-carlo.");
        } else {
            failures.remark(remarks);
            remarks.assumeOf(
                    grid.getStorage().stream()
                            .filter(it -> it.isInService() && it.getForcedOutageRate() == 0)
                            .map(Storage::getId)
                            .toList(),
                    "Storage with no forced_outage_rate never fails: %s.");
        }
        remarks.warnOf(
                snapshot.units().stream()
                        .filter(unit -> IntStream.range(
                                        0, unit.isSteady() ? 1 : almanac.axis().count())
                                .anyMatch(it -> unit.availableMw(it) < 0))
                        .map(Unit::id)
                        .toList(),
                "What %s must consume is not firm load, and stops in a shortage. If it cannot stop, give it as a"
                        + " load.");
        if (!weather.canAnyGeneratorFail()
                || cases.get(0).system().resources().stream()
                        .noneMatch(it -> it.failure().isPossible())) {
            remarks.warnings().add("No generator ever fails. Set forced_outage_rate for those that can.");
        }
        if (!study.isCopperPlate()) {
            zoning.remark(remarks);
            zoning.remarkOnTransfers(cases.get(0).system().corridors(), remarks);
        }
        weather.remark(remarks);
    }

    /** Tests of how the model was read. */
    public List<Check> checks() {
        AdequacyCase own = cases.get(0);
        List<Corridor> corridors = own.system().corridors();
        return corridors.isEmpty() ? List.of() : List.of(zoning.check(corridors, own.tieScale()));
    }

    public boolean isExact() {
        return exact;
    }

    /** The study's own first. */
    public List<AdequacyCase> cases() {
        return cases;
    }

    public List<CreditQuestion> questions() {
        return questions;
    }

    public Map<String, Curve> curves() {
        return weather.curvesUsed();
    }

    public Remarks remarks() {
        return remarks;
    }
}
