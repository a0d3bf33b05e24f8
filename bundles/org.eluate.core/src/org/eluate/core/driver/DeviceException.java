package org.eluate.core.driver;

/** A fault that ends a connection. */
public final class DeviceException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Status.Reason reason;
    private final String detail;

    /** A fault with its cause in an analyst's words. */
    public DeviceException(Status.Reason reason, String detail) {
        super(new Status(reason, detail).toString());
        this.reason = reason;
        this.detail = detail;
    }

    /** The fault as a status. */
    public Status status() {
        return new Status(reason, detail);
    }
}
