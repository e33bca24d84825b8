package org.tieline.series.table;

import org.eclipse.jdt.annotation.Nullable;

/** One pass over the rows of a sheet. */
interface RawRows extends AutoCloseable {
    /** Null at the end. Rows may be blank. */
    @Nullable
    RawRow next();

    @Override
    void close();
}
