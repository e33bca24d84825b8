package org.tieline.adequacy;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.tieline.adequacy.exact.Convolution;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.CapacityCredit;
import org.tieline.adequacy.settings.LoadModel;
import org.tieline.adequacy.settings.MethodChoice;
import org.tieline.adequacy.settings.RiskIndex;
import org.tieline.adequacy.settings.SettingsPackage;
import org.tieline.adequacy.settings.Variant;
import org.tieline.adequacy.settings.WindPlant;
import org.tieline.adequacy.setup.Fuels;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Load;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.validation.Problems;

/** What must hold of an adequacy study beyond the ranges of its fields. */
record AdequacyRules(AdequacyStudy study, Grid grid, Problems problems) {
    void check() {
        checkMethod();
        weather().check(study.getZoneTemperatures(), study.getOutageCurves());
        study.getWindPlants().forEach(this::check);
        study.getVariants().forEach(this::check);
        study.getCredits().forEach(this::check);
        if (study.getCreditOf() instanceof Load) {
            problems.error(
                    study,
                    SettingsPackage.Literals.ADEQUACY_STUDY__CREDIT_OF,
                    "Its credit_of is a load. Name a generator or a storage unit.");
        }
        for (Generator generator : grid.getGenerators()) {
            if (generator.getDeratedRate() > 0 && generator.getDerateMw() == 0) {
                problems.warning(
                        generator,
                        GridPackage.Literals.GENERATOR__DERATE_MW,
                        "It has a derated_rate, but loses nothing then. Set derate_mw.");
            }
        }
    }

    private WeatherRules weather() {
        return new WeatherRules(grid, problems);
    }

    private void checkMethod() {
        EAttribute feature = SettingsPackage.Literals.ADEQUACY_STUDY__LOAD_MODEL;
        if (study.getMethod() == MethodChoice.MONTE_CARLO && study.getLoadModel() != LoadModel.CHRONOLOGICAL) {
            problems.error(
                    study,
                    feature,
                    "Monte Carlo needs load in its order. Set load_model=chronological or method=exact.");
        }
        boolean credits = study.getCreditOf() != null || !study.getCredits().isEmpty();
        if (study.getTarget() != null && !tells(study.getTargetIndex()) || credits && !tells(study.getCreditIndex())) {
            problems.error(
                    study,
                    feature,
                    "Weekly peaks tell only the days short. Set target_index and credit_index to lole-days.");
        }
    }

    private boolean tells(RiskIndex index) {
        return Convolution.tells(study.getLoadModel(), AdequacyResults.indexOf(index));
    }

    private void check(WindPlant plant) {
        Generator generator = plant.getGenerator();
        if (generator != null && generator.getMaxMw() == null) {
            problems.error(
                    plant,
                    SettingsPackage.Literals.WIND_PLANT__GENERATOR,
                    "Its generator has no capacity. Set that generator's max_mw.");
        }
        if (plant.getPowerCurve().size() < 2) {
            problems.error(
                    plant,
                    SettingsPackage.Literals.WIND_PLANT__POWER_CURVE,
                    "Its power curve has fewer than two points. Add some.");
        }
        weather().requireRising(plant.getPowerCurve(), SettingsPackage.Literals.POWER_POINT__SPEED_MPER_S);
    }

    private void check(Variant variant) {
        if (Fuels.key(variant.getReplacedFuel()).isEmpty()
                && Fuels.key(variant.getNewFuel()).isEmpty()) {
            return;
        }
        for (EAttribute feature :
                List.of(SettingsPackage.Literals.VARIANT__REPLACED_FUEL, SettingsPackage.Literals.VARIANT__NEW_FUEL)) {
            String fuel = Fuels.key((String) variant.eGet(feature));
            if (fuel.isEmpty()) {
                problems.error(variant, feature, "A replacement needs two fuels. Set " + Metamodel.key(feature) + ".");
            } else if (Fuels.inService(grid, fuel).stream().allMatch(it -> Grids.orElse(it.getMaxMw(), 1) <= 0)) {
                problems.error(variant, feature, weather().lacks(fuel));
            }
        }
    }

    private void check(CapacityCredit credit) {
        if (credit.getResources().isEmpty() || credit.getResources().stream().anyMatch(Load.class::isInstance)) {
            problems.error(
                    credit,
                    SettingsPackage.Literals.CAPACITY_CREDIT__RESOURCES,
                    "Its resources must be generators or storage units. Name at least one, and no load.");
        }
    }
}
