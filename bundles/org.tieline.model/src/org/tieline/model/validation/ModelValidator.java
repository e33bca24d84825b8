package org.tieline.model.validation;

import java.util.List;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.StudyPackage;

/** Applies all rules to a model. It copes with any state that an editor can leave the model in. */
public final class ModelValidator {
    private ModelValidator() {}

    public static List<Problem> validate(Model model) {
        Problems problems = new Problems();
        FieldRules.check(model, problems);
        model.eAllContents().forEachRemaining(object -> FieldRules.check(object, problems));
        IdRules.check(model, problems);
        TimeRules.check(model, problems);
        Grid grid = model.getGrid();
        if (grid == null) {
            problems.error(model, StudyPackage.Literals.MODEL__GRID, "It has no grid. Add one.");
        } else {
            NetworkRules.check(grid, model.getStudies(), problems);
            ParticipantRules.check(grid, problems);
            ConstraintRules.check(grid, problems);
        }
        model.getMarketDesigns().forEach(design -> MarketRules.check(design, problems));
        for (MetamodelExtension extension : Metamodel.extensions()) {
            model.getStudies().forEach(study -> extension.validate(study, model, problems));
        }
        return problems.toList();
    }
}
