package dev.edgecache.scenario;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a field is when a request leaves it out. The JSON reader and the OpenAPI document both take it from here. A
 * field that has no default and is not {@code @Nullable} is required.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Default {
    /** A number, boolean or enum constant as text. Left empty: an empty list or map, or a record of defaults. */
    String value() default "";
}
