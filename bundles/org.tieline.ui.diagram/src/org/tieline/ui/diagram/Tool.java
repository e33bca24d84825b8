package org.tieline.ui.diagram;

import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.tieline.base.Wording;
import org.tieline.model.grid.GridPackage;

/** What a click on the diagram does. */
public enum Tool {
    SELECT("Select", 'v', "Click or drag a frame to select. Drag to move, and drag a line to bend it."),
    PAN("Pan", 'h', "Drag to move the view. The middle button does so with any tool."),
    BUS("Bus", 'b', "Click to place a bus. Hold Shift to place several."),
    LINE("Line", 'l', "Drag from one bus to another, or click both."),
    TRANSFORMER("Transformer", 't', "Drag from one bus to another, or click both."),
    LINK("DC link", 'k', "Drag from one bus to another, or click both."),
    GENERATOR("Generator", 'g', "Click a bus."),
    LOAD("Load", 'd', "Click a bus."),
    STORAGE("Storage", 's', "Click a bus."),
    ZONE("Zone", 'z', "Drag a frame round the buses of a new zone.");

    private final String title;
    private final char key;
    private final String hint;

    Tool(String title, char key, String hint) {
        this.title = title;
        this.key = key;
        this.hint = hint;
    }

    String title() {
        return title;
    }

    char key() {
        return key;
    }

    String hint() {
        return hint;
    }

    boolean connects() {
        return this == LINE || this == TRANSFORMER || this == LINK;
    }

    boolean attaches() {
        return this == GENERATOR || this == LOAD || this == STORAGE;
    }

    /** The class of what it makes, which has its name. */
    EClass type() {
        return (EClass) GridPackage.eINSTANCE.getEClassifier(Wording.capitalize(name().toLowerCase(Locale.ROOT)));
    }
}
