package org.eluate.remote;

import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.eluate.core.InputException;

/**
 * Who may reach the page.
 *
 * @param token the secret that every request must carry
 * @param publicUrl the address under which a proxy offers the page, or an empty string
 */
public record Access(InetSocketAddress address, String token, String publicUrl) {
    private static final int TOKEN_BYTES = 24;

    public Access {
        if (!token.matches("[\\w.~-]{16,256}")) {
            throw new InputException("a token is 16 to 256 letters, digits, hyphens and underscores");
        } else if (!publicUrl.matches("(https?://([\\w.-]+|\\[[\\p{XDigit}:]+])(:\\d{1,5})?(/[\\w./-]*)?)?")) {
            throw new InputException("the public URL must look like https://gc.example.org/");
        }
    }

    /** A secret that cannot be guessed. */
    public static String newToken() {
        byte[] bytes = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Without the token, which must not end up in a log. */
    @Override
    public String toString() {
        return address.toString();
    }
}
