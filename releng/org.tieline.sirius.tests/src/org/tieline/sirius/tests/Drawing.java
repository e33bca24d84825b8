package org.tieline.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.testing.workbench.Desktop.xdotool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.dialect.command.CreateRepresentationCommand;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.business.api.session.SessionStatus;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.DragAndDropTarget;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.Layer;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.ContainerDropDescription;
import org.eclipse.sirius.diagram.description.tool.EdgeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.ReconnectEdgeDescription;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactoryProvider;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.part.ValidateAction;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.eclipse.sirius.viewpoint.description.tool.PopupMenu;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.tieline.model.grid.Bus;
import org.tieline.model.study.Model;

/** An open diagram. Its tools are applied through the commands that Sirius's own editor builds for them. */
final class Drawing {
    private final DiagramEditor editor;
    private final DSemanticDiagram diagram;
    private final Session session;
    private final IDiagramCommandFactory commands;
    private final Set<EObject> used = new HashSet<>();

    private Drawing(DiagramEditor editor) {
        this.editor = editor;
        this.diagram = (DSemanticDiagram) ((DialectEditor) editor).getRepresentation();
        this.session = SessionManager.INSTANCE.getSession(diagram.getTarget());
        this.commands = ((IDiagramCommandFactoryProvider) editor.getAdapter(IDiagramCommandFactoryProvider.class))
                .getCommandFactory(session.getTransactionalEditingDomain());
    }

    static Drawing active() {
        await("a diagram", () -> Desk.page().getActiveEditor() instanceof DiagramEditor);
        return ui(() -> new Drawing((DiagramEditor) Desk.page().getActiveEditor()));
    }

    Session session() {
        return session;
    }

    DSemanticDiagram diagram() {
        return diagram;
    }

    Model model() {
        return (Model) EcoreUtil.getRootContainer(diagram.getTarget());
    }

    /** Opens the project's diagram or table of that name. */
    DRepresentation open(String name) {
        return open(session, name);
    }

    static DRepresentation open(Session session, String name) {
        DRepresentation found = ui(() -> DialectManager.INSTANCE.getAllRepresentations(session).stream()
                .filter(it -> it.getName().equals(name))
                .findFirst()
                .orElseThrow());
        onUi(() -> DialectUIManager.INSTANCE.openEditor(session, found, new NullProgressMonitor()));
        return found;
    }

    /** As New Representation does in the Model Explorer. */
    DRepresentation create(String kind, EObject root, String name) {
        RepresentationDescription description = ui(() ->
                DialectManager.INSTANCE
                        .getAvailableRepresentationDescriptions(session.getSelectedViewpoints(false), root)
                        .stream()
                        .filter(it -> it.getName().equals(kind))
                        .findFirst()
                        .orElseThrow());
        execute(() -> new CreateRepresentationCommand(session, description, root, name, new NullProgressMonitor()));
        return open(name);
    }

    List<DDiagramElement> views(String mapping) {
        return ui(() -> diagram.getDiagramElements().stream()
                .filter(it -> it.isVisible() && it.getMapping().getName().equals(mapping))
                .toList());
    }

    DDiagramElement view(String mapping, EObject target) {
        return views(mapping).stream()
                .filter(it -> it.getTarget() == target)
                .findFirst()
                .orElseThrow();
    }

    String status() {
        return views("Status").get(0).getName();
    }

    private <T extends AbstractToolDescription> List<T> tools(Class<T> type) {
        List<T> tools = new ArrayList<>();
        diagram.getDescription().eAllContents().forEachRemaining(it -> {
            if (type.isInstance(it) && !(it instanceof PopupMenu)) {
                tools.add(type.cast(it));
            }
        });
        return tools;
    }

    private <T extends AbstractToolDescription> T tool(Class<T> type, String name) {
        return use(tools(type).stream()
                .filter(it -> it.getName().equals(name))
                .findFirst()
                .orElseThrow());
    }

    private <T extends EObject> T use(T tool) {
        used.add(tool);
        return tool;
    }

    List<String> unusedTools() {
        return tools(AbstractToolDescription.class).stream()
                .filter(it -> !used.contains(it))
                .map(AbstractToolDescription::getName)
                .toList();
    }

    void execute(Supplier<Command> builder) {
        onUi(() -> {
            Command command = builder.get();
            assertTrue(command.canExecute(), "The tool is enabled");
            session.getTransactionalEditingDomain().getCommandStack().execute(command);
        });
    }

    void change(Runnable work) {
        execute(() -> new RecordingCommand(session.getTransactionalEditingDomain()) {
            @Override
            protected void doExecute() {
                work.run();
            }
        });
    }

    void addNode(String name, DDiagramElement on) {
        NodeCreationDescription tool = tool(NodeCreationDescription.class, name);
        execute(() -> on instanceof DNode node
                ? commands.buildCreateNodeCommandFromTool(node, tool)
                : commands.buildCreateNodeCommandFromTool((DDiagramElementContainer) on, tool));
    }

    void addBox(String name, EObject on) {
        ContainerCreationDescription tool = tool(ContainerCreationDescription.class, name);
        execute(() -> on instanceof DDiagramElementContainer box
                ? commands.buildCreateContainerCommandFromTool(box, tool)
                : commands.buildCreateContainerCommandFromTool(diagram, tool));
    }

    void connect(String name, DDiagramElement source, DDiagramElement target) {
        execute(() -> commands.buildCreateEdgeCommandFromTool(
                (EdgeTarget) source, (EdgeTarget) target, tool(EdgeCreationDescription.class, name)));
    }

    void reconnect(String name, DDiagramElement edge, DDiagramElement from, DDiagramElement to) {
        execute(() -> commands.buildReconnectEdgeCommandFromTool(
                tool(ReconnectEdgeDescription.class, name), (DEdge) edge, (EdgeTarget) from, (EdgeTarget) to));
    }

    void drop(DDiagramElement unit, DDiagramElement bus) {
        execute(() -> commands.buildDropInContainerCommandFromTool(
                (DragAndDropTarget) bus, unit, tool(ContainerDropDescription.class, "Move to bus")));
    }

    void edit(DDiagramElement view, String text) {
        execute(() -> commands.buildDirectEditLabelFromTool(
                view, use(view.getDiagramElementMapping().getLabelDirectEdit()), text));
    }

    boolean canDelete(DDiagramElement view) {
        use(view.getDiagramElementMapping().getDeletionDescription());
        return ui(() -> commands.buildDeleteDiagramElement(view).canExecute());
    }

    void delete(DDiagramElement view) {
        assertTrue(canDelete(view));
        execute(() -> commands.buildDeleteDiagramElement(view));
    }

    void act(String name, DSemanticDecorator on) {
        execute(() -> commands.buildOperationActionFromTool(tool(OperationAction.class, name), List.of(on)));
    }

    void undo() {
        onUi(() -> session.getTransactionalEditingDomain().getCommandStack().undo());
    }

    void switchLayer(String name) {
        Layer layer = diagram.getDescription().getAdditionalLayers().stream()
                .filter(it -> it.getName().equals(name))
                .findFirst()
                .orElseThrow();
        execute(() -> new ChangeLayerActivationCommand(
                session.getTransactionalEditingDomain(), diagram, layer, new NullProgressMonitor()));
    }

    /** Takes the tool from the palette, and clicks with the real pointer. */
    void click(String name, Point... points) {
        tool(AbstractToolDescription.class, name);
        onUi(() -> {
            PaletteViewer palette =
                    editor.getDiagramGraphicalViewer().getEditDomain().getPaletteViewer();
            palette.setActiveTool(entries(palette.getPaletteRoot())
                    .filter(it -> name.equals(it.getLabel()) && it instanceof org.eclipse.gef.palette.ToolEntry)
                    .map(org.eclipse.gef.palette.ToolEntry.class::cast)
                    .findFirst()
                    .orElseThrow());
        });
        int before = ui(() -> diagram.getDiagramElements().size());
        for (Point point : points) {
            xdotool(
                    "mousemove",
                    point.x - 1,
                    point.y,
                    "sleep",
                    0.2,
                    "mousemove",
                    point.x,
                    point.y,
                    "sleep",
                    0.2,
                    "click",
                    1,
                    "sleep",
                    0.5);
        }
        await("the new " + name, () -> diagram.getDiagramElements().size() > before);
    }

    private static Stream<PaletteEntry> entries(Object entry) {
        return entry instanceof PaletteContainer group
                ? Stream.of(group.getChildren().toArray()).flatMap(Drawing::entries)
                : Stream.of((PaletteEntry) entry);
    }

    /** Where a point of the diagram is on the screen. */
    Point at(int x, int y) {
        return ui(() -> editor.getDiagramGraphicalViewer().getControl().toDisplay(x, y));
    }

    /** Where a bus is on the screen, some pixels from its left end. */
    Point on(Bus bus, int along) {
        Rectangle bounds = boundsOf(bus);
        return at(bounds.x + along, bounds.y + bounds.height / 2);
    }

    Rectangle boundsOf(Bus bus) {
        Supplier<Object> part = () -> editor.getDiagramGraphicalViewer()
                .getEditPartRegistry()
                .get(SiriusGMFHelper.getGmfView(view("Bus", bus)));
        await("the figure of " + bus.getId(), () -> part.get() != null);
        return ui(() -> {
            editor.getDiagramGraphicalViewer().flush();
            return ((GraphicalEditPart) part.get()).getFigure().getBounds().getCopy();
        });
    }

    /** What is enabled below Tieline in the context menu. */
    List<String> menuAt(Point point) {
        xdotool("mousemove", point.x, point.y, "click", 1, "sleep", 1);
        return ui(() -> itemsOf(editor.getDiagramGraphicalViewer().getControl().getMenu())
                .filter(it -> it.getText().equals("Tieline"))
                .flatMap(it -> itemsOf(it.getMenu()))
                .filter(MenuItem::isEnabled)
                .map(MenuItem::getText)
                .sorted()
                .toList());
    }

    private static Stream<MenuItem> itemsOf(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems());
    }

    /** The messages of Validate Diagram. */
    List<String> validate() throws CoreException {
        onUi(() -> ValidateAction.runValidation(editor.getDiagramEditPart(), editor.getDiagram()));
        IProject project = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(diagram.eResource().getURI().segment(1));
        return Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                .map(it -> it.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    void save() {
        onUi(() -> editor.doSave(new NullProgressMonitor()));
        await("the save", () -> session.getStatus() == SessionStatus.SYNC);
    }
}
