package org.tieline.ui.product;

import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.tieline.base.Product;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.Commands;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.views.PriceView;
import org.tieline.ui.views.ProblemsView;
import org.tieline.ui.views.PropertiesView;
import org.tieline.ui.views.ResultsView;

/** The menus and the tool bar: what a study needs and nothing of an IDE. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void makeActions(IWorkbenchWindow target) {
        Stream.of(
                        ActionFactory.SAVE,
                        ActionFactory.SAVE_AS,
                        ActionFactory.SAVE_ALL,
                        ActionFactory.CLOSE,
                        ActionFactory.QUIT,
                        ActionFactory.RESET_PERSPECTIVE)
                .forEach(it -> register(it.create(target)));
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        menu(
                bar,
                "&File",
                own("new", "&New Model…", "new"),
                own("open", "&Open…", "open"),
                recent(),
                own("example", "Open an &Example…", "example"),
                new Separator(),
                standard(ActionFactory.SAVE, "&Save", "save"),
                standard(ActionFactory.SAVE_AS, "Save &As…", ""),
                standard(ActionFactory.CLOSE, "&Close", ""),
                new Separator(),
                own("import", "&Import a Grid…", "import"),
                own("importSeries", "Add Se&ries…", ""),
                own("importParts", "Add from a &File…", ""),
                own("export", "Ex&port…", "export"),
                new Separator(),
                standard(ActionFactory.QUIT, "E&xit", ""));
        menu(
                bar,
                "&Edit",
                standard(ActionFactory.UNDO, "&Undo", "undo"),
                standard(ActionFactory.REDO, "&Redo", "redo"),
                new Separator(),
                standard(ActionFactory.CUT, "Cu&t", ""),
                standard(ActionFactory.COPY, "&Copy", ""),
                standard(ActionFactory.PASTE, "&Paste", ""),
                standard(ActionFactory.SELECT_ALL, "Select &All", ""),
                new Separator(),
                standard(ActionFactory.FIND, "&Find", ""));
        menu(
                bar,
                "&Study",
                own("run", "&Run", "run"),
                own("cancel", "&Cancel the Run", "stop"),
                own("live", "Switch &Live Prices", ""));
        menu(
                bar,
                "&View",
                action("&Properties", () -> Ui.showView(PropertiesView.ID)),
                action("&Why This Price", () -> Ui.showView(PriceView.ID)),
                action("&Results", () -> Ui.showView(ResultsView.ID)),
                action("Pro&blems", () -> Ui.showView(ProblemsView.ID)),
                action("Reset the &Window", () -> window.getActivePage().resetPerspective()),
                new Separator(),
                action("L&ight Theme", () -> Themes.use(false)),
                action("&Dark Theme", () -> Themes.use(true)));
        menu(
                bar,
                "&Help",
                action("&Welcome", WelcomeEditor::open),
                action("&Manual", WelcomeEditor::openManual),
                action(
                        "&About Tieline",
                        () -> Ui.ask(
                                "About Tieline",
                                "Tieline " + Product.VERSION + "\nStudies of electricity markets.\n\nLog: "
                                        + Platform.getLogFileLocation(),
                                "OK")));
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        Stream.of(
                        own("new", "New Model", "new"),
                        own("open", "Open", "open"),
                        standard(ActionFactory.SAVE, "Save", "save"),
                        new Separator(),
                        standard(ActionFactory.UNDO, "Undo", "undo"),
                        standard(ActionFactory.REDO, "Redo", "redo"),
                        new Separator(),
                        own("import", "Import a Grid", "import"),
                        own("export", "Export", "export"))
                .forEach(tools::add);
        bar.add(new ToolBarContributionItem(tools, Commands.PREFIX + "tools"));
    }

    private static void menu(IMenuManager bar, String title, IContributionItem... items) {
        MenuManager menu = new MenuManager(title, Commands.PREFIX + "menu." + title.substring(1));
        Stream.of(items).forEach(menu::add);
        bar.add(menu);
    }

    private static IContributionItem recent() {
        MenuManager menu = new MenuManager("Open Recen&t");
        menu.add(new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                return Places.recent().stream()
                        .map(it -> action(Ui.literal(it.toString()) + "\t", () -> Editors.open(it)))
                        .toArray(IContributionItem[]::new);
            }
        });
        return menu;
    }

    private IContributionItem own(String command, String label, String icon) {
        return command(Commands.PREFIX + command, label, icon);
    }

    private IContributionItem standard(ActionFactory action, String label, String icon) {
        return command(action.getCommandId(), label, icon);
    }

    private IContributionItem command(String id, String label, String icon) {
        CommandContributionItemParameter item =
                new CommandContributionItemParameter(window, id, id, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        item.tooltip = label.replace("&", "");
        if (!icon.isEmpty()) {
            item.icon = Ui.icon(icon);
            item.disabledIcon = ImageDescriptor.createWithFlags(item.icon, SWT.IMAGE_DISABLE);
        }
        return new CommandContributionItem(item);
    }

    private static IContributionItem action(String label, Runnable work) {
        return new ActionContributionItem(new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        });
    }
}
