package org.tieline.ui.diagram;

import org.tieline.diagram.Position;

/** What the mouse does from a press to a release. Points are those of the diagram. */
interface Gesture {
    void drag(Position point);

    /**
     * @param dragged whether the mouse has moved since the press, as against a click
     * @return false to go on until the next release
     */
    boolean release(Position point, boolean dragged);

    default void paint(Marks marks) {}
}
