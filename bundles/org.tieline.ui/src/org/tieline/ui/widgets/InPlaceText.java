package org.tieline.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.tieline.ui.Ui;

/** A text field over a canvas. Enter, Tab or leaving it takes the text, and Escape drops it. */
public final class InPlaceText {
    private final Text field;
    private final Taker taker;
    private boolean ending;

    /** Takes what was typed. */
    @FunctionalInterface
    public interface Taker {
        /**
         * @param traversal the key that ended the typing, as one of SWT's {@code TRAVERSE} constants
         * @return false to refuse the text, which then stays open for correction
         */
        boolean take(String text, int traversal);
    }

    public InPlaceText(Composite canvas, Rectangle bounds, String text, boolean selected, Taker taker) {
        this.taker = taker;
        field = new Text(canvas, SWT.SINGLE | SWT.BORDER);
        field.setText(text);
        int height = Math.max(bounds.height, field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        field.setBounds(
                bounds.x, Math.max(0, bounds.y + (bounds.height - height) / 2), Math.max(90, bounds.width), height);
        field.setFocus();
        field.setSelection(selected ? 0 : text.length(), text.length());
        field.addListener(SWT.FocusOut, event -> end(SWT.TRAVERSE_NONE));
        field.addListener(SWT.Traverse, event -> {
            int key = event.detail;
            if (key == SWT.TRAVERSE_RETURN
                    || key == SWT.TRAVERSE_TAB_NEXT
                    || key == SWT.TRAVERSE_TAB_PREVIOUS
                    || key == SWT.TRAVERSE_ESCAPE) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                end(key);
            }
        });
    }

    public Control control() {
        return field;
    }

    /** Ends the typing as if the field had been left. */
    public void commit() {
        end(SWT.TRAVERSE_NONE);
    }

    private void end(int traversal) {
        if (ending || field.isDisposed()) {
            return;
        }
        ending = true;
        if (traversal == SWT.TRAVERSE_ESCAPE
                || taker.take(field.getText(), traversal)
                || traversal == SWT.TRAVERSE_NONE) {
            if (!field.isDisposed()) {
                if (traversal != SWT.TRAVERSE_NONE) {
                    field.getParent().forceFocus();
                }
                field.setVisible(false);
                // GTK is still delivering the event to the field.
                Ui.later(field, field::dispose);
            }
        } else {
            ending = false;
        }
    }
}
