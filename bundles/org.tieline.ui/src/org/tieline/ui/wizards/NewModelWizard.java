package org.tieline.ui.wizards;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.tieline.model.StudyPeriod;
import org.tieline.model.edit.Property;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.study.StudyFactory;
import org.tieline.study.Studies;
import org.tieline.ui.Places;
import org.tieline.ui.editor.Editors;

/** An empty grid with a market design and a dispatch study. */
public final class NewModelWizard extends FormWizard {
    private String file =
            unused(Places.workFolder(), "my-grid", ModelFiles.EXTENSION).toString();
    private String name = "";
    private String currency = "$";
    private String zone = "UTC";

    public NewModelWizard() {
        super("New Model", "Start from an empty canvas.");
    }

    @Override
    void createFields(Composite form) {
        path(form, "File", file, it -> file = it, Browse.SAVE);
        text(form, "Title", name, it -> name = it).setMessage("For reports; optional");
        text(form, "Currency", currency, it -> currency = it);
        text(form, "Time zone", zone, it -> zone = it).setToolTipText("Such as UTC or Europe/Berlin");
    }

    @Override
    String missing() {
        return file.isEmpty() ? "Name the file." : "";
    }

    @Override
    boolean finish() {
        Path target = newModelFile(file);
        Model model = StudyFactory.eINSTANCE.createModel();
        model.setGrid(GridFactory.eINSTANCE.createGrid());
        ElementIndex elements = new ElementIndex(model);
        Map.of("name", name, "currency", currency, "time_zone", zone)
                .forEach((key, text) ->
                        Property.of(model.eClass(), key).parse(text, elements).accept(model));
        StudyPeriod.zoneOf(model);
        addFirstStudy(model);
        ModelFiles.save(model, target);
        Places.setWorkFolder(target.getParent());
        Editors.open(target);
        return true;
    }

    /** What would run by default, made visible so that it can be edited. */
    public static void addFirstStudy(Model model) {
        if (model.getMarketDesigns().isEmpty()) {
            MarketDesign design = MarketFactory.eINSTANCE.createMarketDesign();
            design.setId("default");
            model.getMarketDesigns().add(design);
        }
        Studies.kinds().stream()
                .filter(it -> it.name().equals("dispatch") && model.getStudies().isEmpty())
                .findFirst()
                .ifPresent(kind -> {
                    Study study = (Study) EcoreUtil.create(kind.settingsClass());
                    study.setId(kind.name());
                    model.getStudies().add(study);
                });
    }
}
