package org.tieline.ui.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.validation.Problem;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Choices;
import org.tieline.ui.widgets.Controls;

/** One line of a form: label, field and unit, with help and errors beneath. */
final class PropertyRow {
    private static final int TYPING_PAUSE_MS = 700;

    private final Session session;
    private final Property property;
    private final Runnable reflow;
    private final Control field;
    private final Label unit;
    private final Label message;
    private final Runnable commitLater = this::commit;
    private List<EObject> objects = List.of();
    private String modelText = "";
    private String refusal = "";
    private boolean typed;
    private boolean filling;

    PropertyRow(Composite form, Session session, Property property, boolean withHelp, Runnable reflow) {
        this.session = session;
        this.property = property;
        this.reflow = reflow;
        String tip = Ui.literal(property.key() + ": " + property.help());
        Controls.label(form, property.label()).setToolTipText(tip);
        Composite cell = Controls.panel(form, 2, 0);
        field = property.isSwitch() ? Controls.check(cell, "", false, on -> assign(on.toString())) : textField(cell);
        field.setToolTipText(tip);
        field.setData(property);
        field.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = property.label()));
        unit = Controls.tinted(Controls.label(form, ""), Theme::quiet);
        message = Controls.paragraph(form, "", 3);
        Controls.include(message, false);
        if (withHelp) {
            new Label(form, SWT.NONE);
            Controls.tinted(Controls.paragraph(form, property.help(), 2), Theme::quiet);
        }
        session.listen(field, this::commit, Session.Topic.COMMIT);
    }

    private Text textField(Composite cell) {
        Text text = new Text(cell, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.createFrom(Controls.across()).hint(40, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> {
            if (!filling) {
                typed = true;
                text.getDisplay().timerExec(TYPING_PAUSE_MS, commitLater);
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        // Save is not enabled until the model has the change.
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.MOD1) {
                commit();
            }
        });
        if (property.hasChoices()) {
            Controls.tool(
                    Controls.toolBar(cell),
                    "choose",
                    "",
                    "Choose",
                    () -> Choices.offer(
                            text,
                            new Point(0, text.getSize().y),
                            property.choices(session.model()),
                            text.getText(),
                            property.feature().isMany(),
                            this::assign));
        }
        return text;
    }

    void show(List<EObject> others) {
        commit();
        objects = others;
        refusal = "";
        fill();
    }

    private void commit() {
        if (typed && !field.isDisposed() && field instanceof Text text) {
            typed = false;
            assign(text.getText());
        }
    }

    private void assign(String text) {
        if (objects.isEmpty() || !objects.stream().allMatch(session::contains)) {
            return;
        }
        try {
            refusal = "";
            if (objects.stream().anyMatch(it -> !property.text(it).equals(text))) {
                session.execute(ModelEdits.set(objects, property, text));
            }
        } catch (BadValueException e) {
            refusal = e.getMessage() + " The model keeps "
                    + (modelText.isEmpty() ? "no value." : Wording.quote(modelText) + ".");
        }
        if (!field.isDisposed() && refresh()) {
            reflow.run();
        }
    }

    /** Follows the model, but leaves alone what is being typed. Returns whether the form needs a new layout. */
    boolean refresh() {
        if (!commonText().orElse("").equals(modelText) && !typed) {
            refusal = "";
            fill();
        }
        Optional<Problem> problem = objects.stream()
                .flatMap(it -> session.inspector().problemsOf(it).stream())
                .filter(it -> property.covers(it.feature()))
                .findFirst();
        boolean severe = !refusal.isEmpty() || problem.filter(Problem::isError).isPresent();
        Controls.tinted(message, severe ? Theme::error : Theme::warning);
        String shownUnit = property.unit(session.model().getCurrency());
        boolean changed = !unit.getText().equals(Ui.literal(shownUnit));
        unit.setText(Ui.literal(shownUnit));
        return Controls.say(
                        message,
                        refusal.isEmpty() ? problem.map(Problem::message).orElse("") : refusal)
                || changed;
    }

    private Optional<String> commonText() {
        List<String> texts =
                objects.stream().map(property::text).distinct().limit(2).toList();
        return texts.size() == 1 ? Optional.of(texts.get(0)) : Optional.empty();
    }

    private void fill() {
        Optional<String> common = commonText();
        modelText = common.orElse("");
        filling = true;
        if (field instanceof Text text) {
            text.setMessage(common.isEmpty() && !objects.isEmpty() ? "several values" : "");
            if (!text.isFocusControl() || !meansTheSame(text.getText())) {
                text.setText(modelText);
            }
        } else if (field instanceof Button box) {
            box.setSelection(!modelText.equals("false"));
            box.setGrayed(common.isEmpty());
        }
        filling = false;
    }

    /** "1.", or a field just emptied, is on its way to something else and must not be rewritten under the caret. */
    private boolean meansTheSame(String text) {
        String bare = text.strip();
        if (bare.isEmpty()) {
            return objects.stream().noneMatch(it -> it.eIsSet(property.feature())) && !property.hasChoices();
        }
        return bare.equals(modelText)
                || property.isNumber()
                        && Numbers.parse(bare).isPresent()
                        && Numbers.parse(bare).equals(Numbers.parse(modelText))
                || property.feature().isMany() && Property.entries(bare).equals(Property.entries(modelText));
    }
}
