package org.tieline.retail.urdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tieline.io.ModelFormats;
import org.tieline.io.PartImporter;
import org.tieline.model.core.Element;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.retail.RetailKind;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.retail.settings.SettingsFactory;
import org.tieline.retail.settings.Tariff;
import org.tieline.retail.setup.ChargeRules;
import org.tieline.retail.setup.Tariffs;

/** Adds the tariffs of a {@link UrdbFile} to a model. */
public final class UrdbImporter implements PartImporter {

    @Override
    public String description() {
        return "a retail tariff in OpenEI URDB format (.json)";
    }

    @Override
    public boolean canRead(Path input) {
        return ModelFormats.hasEnding(input, ".json");
    }

    @Override
    public Parts read(Path input) {
        List<String> notes = new ArrayList<>();
        List<Tariff> tariffs = UrdbFile.tariffs(input, notes::add);
        for (Tariff tariff : tariffs) {
            if (tariff.getLeftOut() != null) {
                notes.add(ChargeRules.leftOut(tariff));
            }
        }
        return new Parts(
                model -> {
                    UrdbFile.currencyNote(input, model).ifPresent(notes::add);
                    return List.<Element>copyOf(Tariffs.addTo(firstStudy(model), tariffs));
                },
                notes);
    }

    private static RetailStudy firstStudy(Model model) {
        for (Study study : model.getStudies()) {
            if (study instanceof RetailStudy retail) {
                return retail;
            }
        }
        RetailStudy study = SettingsFactory.eINSTANCE.createRetailStudy();
        study.setId(Tariffs.freeId(RetailKind.NAME, model.getStudies()));
        model.getStudies().add(study);
        return study;
    }
}
