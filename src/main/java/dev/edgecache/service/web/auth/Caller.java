package dev.edgecache.service.web.auth;

/**
 * Whose plans a request may see. A route gets it by declaring a parameter of this type.
 *
 * @param id stored with each plan, so its forms must never change
 */
public record Caller(String id) {
    /** Everybody, when there is no authentication. */
    public static final Caller ANONYMOUS = new Caller("anonymous");

    static Caller ofKey(String name) {
        return new Caller("key:" + name);
    }

    /** An issuer is a URL and has no space, so no two pairs give one id. */
    static Caller ofToken(String issuer, String subject) {
        return new Caller("oidc:" + issuer + " " + subject);
    }
}
