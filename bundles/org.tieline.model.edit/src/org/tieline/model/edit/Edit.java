package org.tieline.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.tieline.diagram.scene.Placement;

/** One undoable change. It records what its work does to the model, so no operation needs code of its own to undo. */
public final class Edit extends ChangeCommand {
    private final EObject root;
    private final boolean layoutOnly;
    private final Supplier<List<? extends EObject>> work;
    private List<EObject> created = List.of();

    private Edit(String label, EObject anchor, boolean layoutOnly, Supplier<List<? extends EObject>> work) {
        super(EcoreUtil.getRootContainer(anchor));
        this.root = EcoreUtil.getRootContainer(anchor);
        this.layoutOnly = layoutOnly;
        this.work = work;
        setLabel(label);
    }

    /**
     * @param anchor any object of the model
     * @param work makes the change, and returns what it has created
     */
    public static Edit creating(String label, EObject anchor, Supplier<List<? extends EObject>> work) {
        return new Edit(label, anchor, false, work);
    }

    public static Edit changing(String label, EObject anchor, Runnable work) {
        return new Edit(label, anchor, false, creatingNothing(work));
    }

    /** A change that moves things in the diagram, and so outdates no result. */
    public static Edit arranging(String label, EObject anchor, Runnable work) {
        return new Edit(label, anchor, true, creatingNothing(work));
    }

    private static Supplier<List<? extends EObject>> creatingNothing(Runnable work) {
        return () -> {
            work.run();
            return List.<EObject>of();
        };
    }

    /** The same edit, which first gives the model the positions that a diagram has worked out for it. */
    public Edit keeping(Placement placement) {
        return new Edit(getLabel(), root, layoutOnly, () -> {
            GridEdits.apply(placement);
            return work.get();
        });
    }

    /** Makes the change without recording it, for an editor that records changes itself. Returns what it created. */
    public List<EObject> perform() {
        doExecute();
        return created;
    }

    public boolean isLayoutOnly() {
        return layoutOnly;
    }

    /** Empty until the edit has been executed. */
    public List<EObject> created() {
        return created;
    }

    @Override
    protected void doExecute() {
        created = List.copyOf(work.get());
    }

    @Override
    public Collection<?> getResult() {
        return created;
    }
}
