package org.tieline.retail;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.core.CorePackage;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;
import org.tieline.retail.billing.Holidays;
import org.tieline.retail.billing.Hours;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.retail.settings.SettingsPackage;
import org.tieline.retail.settings.Tariff;
import org.tieline.retail.settings.TariffCharge;
import org.tieline.retail.settings.TariffRatchet;
import org.tieline.retail.setup.ChargeRules;
import org.tieline.retail.setup.Tariffs;

/** Adds the retail storage study and its tariffs to model files. */
public final class RetailMetamodel extends MetamodelExtension {
    public RetailMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study study, Model model, Problems problems) {
        if (study instanceof RetailStudy settings) {
            read(settings, SettingsPackage.Literals.RETAIL_STUDY__HOLIDAYS, Holidays::daysOff, problems);
            settings.getTariffs().forEach(tariff -> validate(tariff, problems));
            Set<String> borrowed = Tariffs.available(settings).stream()
                    .filter(it -> it.eContainer() != settings)
                    .map(Metamodel::idOf)
                    .collect(Collectors.toSet());
            settings.getTariffs().stream()
                    .filter(it -> borrowed.contains(Metamodel.idOf(it)))
                    .forEach(it -> problems.error(
                            it,
                            CorePackage.Literals.ELEMENT__ID,
                            "The study in tariffs_of has a tariff with the same id. Rename one."));
        }
    }

    private static void validate(Tariff tariff, Problems problems) {
        read(tariff, SettingsPackage.Literals.TARIFF__HOLIDAYS, Holidays::daysOff, problems);
        for (TariffCharge charge : tariff.getTariffCharges()) {
            read(charge, SettingsPackage.Literals.TARIFF_CHARGE__WHEN, Hours::parse, problems);
            ChargeRules.faultOf(charge).ifPresent(fault -> problems.error(charge, null, fault));
        }
        for (TariffRatchet ratchet : tariff.getTariffRatchets()) {
            read(ratchet, SettingsPackage.Literals.TARIFF_RATCHET__SET_IN, Hours::months, problems);
            read(ratchet, SettingsPackage.Literals.TARIFF_RATCHET__APPLIES_IN, Hours::months, problems);
        }
    }

    private static void read(EObject object, EAttribute field, Consumer<String> parser, Problems problems) {
        try {
            if (object.eGet(field) instanceof String text) {
                parser.accept(text);
            }
        } catch (BadValueException e) {
            problems.error(object, field, Metamodel.key(field) + ": " + e.getMessage());
        }
    }
}
