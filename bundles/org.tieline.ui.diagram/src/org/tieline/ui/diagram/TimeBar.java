package org.tieline.ui.diagram;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Legend;
import org.tieline.diagram.paint.Pen;
import org.tieline.diagram.paint.Readings;
import org.tieline.diagram.paint.Viewport;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Controls;

/** The legend of the results, and a slider over their intervals. */
final class TimeBar extends Composite {
    private static final int LEAST_SLIDER_PX = 140;

    TimeBar(Composite parent, Session session) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 4)
                .spacing(12, 0)
                .applyTo(this);
        setLayoutData(Controls.across());
        Canvas legend = new Canvas(this, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults()
                .hint((int) Legend.WIDTH, (int) Legend.HEIGHT)
                .applyTo(legend);
        legend.addListener(
                SWT.Paint,
                event -> session.runner().readings().ifPresent(readings -> {
                    try (GcSurface surface = new GcSurface(event.gc)) {
                        Legend.paint(
                                new Pen(
                                        surface,
                                        new Viewport(Math.min(1, legend.getSize().x / Legend.WIDTH), Position.ORIGIN)),
                                Controls.theme(legend),
                                readings);
                    }
                }));
        Scale slider = new Scale(this, SWT.HORIZONTAL);
        GridDataFactory.createFrom(Controls.across())
                .hint(LEAST_SLIDER_PX, SWT.DEFAULT)
                .applyTo(slider);
        // In a narrow window the legend shrinks, and the slider stays usable.
        addListener(
                SWT.Resize,
                event -> ((GridData) legend.getLayoutData()).widthHint =
                        (int) Math.max(0, Math.min(Legend.WIDTH, getSize().x - LEAST_SLIDER_PX - 20)));
        slider.setToolTipText(
                "The interval that is shown. In the diagram, the comma and the full stop step through them.");
        slider.addListener(SWT.Selection, event -> session.runner().showInterval(slider.getSelection()));
        Runnable follow = () -> {
            Optional<Readings> readings = session.runner().readings();
            int count = readings.map(it -> it.overlay().axis().count()).orElse(0);
            slider.setVisible(count > 1);
            slider.setMaximum(Math.max(1, count - 1));
            slider.setPageIncrement(Math.max(1, count / 24));
            slider.setSelection(readings.map(Readings::interval).orElse(0));
            legend.redraw();
            if (getVisible() != readings.isPresent()) {
                Controls.include(this, readings.isPresent());
                parent.layout();
            }
        };
        session.listen(this, follow, Session.Topic.RESULTS, Session.Topic.INTERVAL);
        follow.run();
    }
}
