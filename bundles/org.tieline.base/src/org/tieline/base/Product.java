package org.tieline.base;

/** Facts about this build of Tieline. */
public final class Product {
    /** Kept equal to the Maven and bundle versions by a test. */
    public static final String VERSION = "0.1.0";

    private Product() {}
}
